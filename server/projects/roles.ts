// The browser imports this file too, to hide what a role cannot do. The server enforces it.

export const roles = ['owner', 'designer', 'reviewer', 'viewer'] as const;
export type Role = (typeof roles)[number];

const allowed = {
  view: roles,
  comment: ['owner', 'designer', 'reviewer'],
  edit: ['owner', 'designer'],
  decide: ['reviewer'],
  manage: ['owner'],
} as const satisfies Record<string, readonly Role[]>;

export type Permission = keyof typeof allowed;

export interface Membership {
  readonly role: Role;
  /** An archived project can only be read, and managed. */
  readonly archived?: boolean;
}

export function may(member: Membership | undefined, permission: Permission): boolean {
  if (member?.archived && permission !== 'view' && permission !== 'manage') return false;
  return allowed[permission].some((each) => each === member?.role);
}
