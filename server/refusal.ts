/** Every reason for which a request is turned down, with its tRPC code. The browser translates by reason. */
export const refusals = {
  'signed-out': ['UNAUTHORIZED', 'You are signed out. Sign in to go on.'],
  'no-project': ['NOT_FOUND', 'There is no such project, or you are not a member of it.'],
  role: ['FORBIDDEN', 'Your role in this project does not allow this.'],
  'email-taken': ['CONFLICT', 'An account with this email already exists.'],
  'no-account': ['NOT_FOUND', 'No account has this email. Ask them to sign up first.'],
  'already-member': ['CONFLICT', 'This person is already a member.'],
  'no-member': ['NOT_FOUND', 'This person is not a member.'],
  'own-membership': ['FORBIDDEN', 'An owner cannot change or remove their own membership.'],
  'no-template': ['NOT_FOUND', 'There is no such template.'],
  'no-version': ['NOT_FOUND', 'There is no such version.'],
  'no-result': ['NOT_FOUND', 'There is no such result, or a newer one has replaced it.'],
  'no-check': ['NOT_FOUND', 'There is no such check.'],
  'inputs-changed': ['CONFLICT', 'The inputs have changed since you looked. Look again, then try once more.'],
  'own-edits': ['FORBIDDEN', 'This version contains your own edits, so someone else must review it.'],
  'other-fingerprint': ['CONFLICT', 'The check that you saw is not the one in this version.'],
  'not-approvable': ['BAD_REQUEST', 'A check that fails or was not checked cannot be approved.'],
  'note-required': ['BAD_REQUEST', 'Say what should change.'],
  'other-engine': ['CONFLICT', 'This version came from another release, so only its stored working can be shown.'],
} as const;

export type RefusalReason = keyof typeof refusals;

export class Refusal extends Error {
  override name = 'Refusal';

  constructor(readonly reason: RefusalReason) {
    super(refusals[reason][1]);
  }
}
