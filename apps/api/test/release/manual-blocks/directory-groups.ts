export const ELSEWHERE = { "directory-groups sql 1": "other-kinds.test.ts" };
