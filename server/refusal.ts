/** Every reason for which a request is turned down, with its tRPC code. The browser translates by reason. */
export const refusals = {
  'signed-out': ['UNAUTHORIZED', 'You are signed out. Sign in to go on.'],
  'no-project': ['NOT_FOUND', 'There is no such project, or you are not a member of it.'],
  role: ['FORBIDDEN', 'Your role in this project does not allow this.'],
  archived: ['FORBIDDEN', 'This project is archived, so it can only be read.'],
  'email-taken': ['CONFLICT', 'An account with this email already exists.'],
  'no-account': ['NOT_FOUND', 'No account has this email. Invite them instead.'],
  'unproved-address': ['CONFLICT', 'An account has this email, but nobody has confirmed it. Invite them instead.'],
  'own-address-unproved': ['FORBIDDEN', 'Confirm your own email first, on your account page.'],
  'invitation-only': ['FORBIDDEN', 'Accounts here are by invitation. Ask the owner of a project for a new one.'],
  'other-address': ['FORBIDDEN', 'This invitation is for another email. Use the account that it was sent to.'],
  'wrong-password': ['FORBIDDEN', 'The current password is wrong.'],
  'no-link': ['NOT_FOUND', 'This link has been used, has expired or is for another account. Ask for a new one.'],
  'no-mail': ['CONFLICT', 'This server sends no email. Ask whoever runs it.'],
  'many-attempts': ['TOO_MANY_REQUESTS', 'Too many attempts. Wait 15 minutes, then try again.'],
  'already-member': ['CONFLICT', 'This person is already a member.'],
  'no-member': ['NOT_FOUND', 'This person is not a member.'],
  'own-membership': ['FORBIDDEN', 'An owner cannot change or remove their own membership.'],
  'no-invitation': ['NOT_FOUND', 'This invitation has been used, has expired or was revoked. Ask for a new link.'],
  'no-template': ['NOT_FOUND', 'There is no such template.'],
  'no-version': ['NOT_FOUND', 'There is no such version.'],
  'no-result': ['NOT_FOUND', 'There is no such result, or a newer one has replaced it.'],
  'no-check': ['NOT_FOUND', 'There is no such check.'],
  'inputs-changed': ['CONFLICT', 'The inputs have changed since you looked. Look again, then try once more.'],
  'own-edits': ['FORBIDDEN', 'This version contains your own edits, so someone else must review it.'],
  'other-fingerprint': ['CONFLICT', 'The check that you saw is not the one in this version.'],
  'not-approvable': [
    'BAD_REQUEST',
    'A check that fails or was not checked cannot be approved, only accepted as a deviation.',
  ],
  'not-a-deviation': ['BAD_REQUEST', 'Only a check that fails or was not checked can be accepted as a deviation.'],
  'reason-required': ['BAD_REQUEST', 'Say why the deviation is acceptable.'],
  'not-named': ['FORBIDDEN', 'This version names other reviewers. You can comment and request changes.'],
  'not-a-reviewer': ['BAD_REQUEST', 'Only a reviewer whose own edits are not in the design can be named.'],
  'too-few-reviewers': ['BAD_REQUEST', 'Name at least as many reviewers as the approvals that each check needs.'],
  'no-decision': ['NOT_FOUND', 'This decision has been withdrawn already, or a later one has replaced it.'],
  'not-yours': ['FORBIDDEN', 'Only the reviewer who made a decision can withdraw it.'],
  'not-ready': ['CONFLICT', 'This version is not ready. Its release page lists what is missing.'],
  'same-engine': ['CONFLICT', 'This version was calculated by the present engine.'],
  'no-subject': ['NOT_FOUND', 'What this comment is about no longer exists. Copy your text before you leave.'],
  'no-thread': ['NOT_FOUND', 'There is no such thread.'],
  'many-claims': ['BAD_REQUEST', 'A project holds at most 2000 claims. Remove some first.'],
  'no-export': ['NOT_FOUND', 'This document is no longer kept. Make it again.'],
  'many-exports': ['TOO_MANY_REQUESTS', 'Your other documents are still being made. Wait for one to finish.'],
  'no-aid': ['NOT_FOUND', 'This study is no longer kept. Start it again.'],
  'many-aids': ['TOO_MANY_REQUESTS', 'Your other studies are still running. Cancel one, or wait for it to finish.'],
  'note-required': ['BAD_REQUEST', 'Say what should change.'],
  'other-engine': ['CONFLICT', 'This version came from another engine, so only its stored working can be shown.'],
} as const;

export type RefusalReason = keyof typeof refusals;

export class Refusal extends Error {
  override name = 'Refusal';

  constructor(readonly reason: RefusalReason) {
    super(refusals[reason][1]);
  }
}
