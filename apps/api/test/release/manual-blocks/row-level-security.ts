export const ELSEWHERE = {
  "row-level-security sh 1": "row-level-security.test.ts",
  ...Object.fromEntries([1, 2, 3, 4, 5, 6].map((n) => [`row-level-security sql ${n}`, "row-level-security.test.ts"])),
};
