export const ELSEWHERE = {
  "database sql 1": "least-privilege.test.ts",
  "database sql 2": "least-privilege.test.ts",
};
