const of = (name, first) => [first, "updated", "deleted"].map((action) => `${name}.${action}`);
export const CHANGE_TYPES = [
  ...of("user", "registered"),
  ...of("organization", "created"),
  ...of("membership", "created"),
];
