export const ELSEWHERE = Object.fromEntries(
  ["links sh 1", "links ts 1", ...[1, 2, 3, 4, 5].map((n) => `replace-your-handler sh ${n}`)].map((block) => [
    block,
    "links.test.ts",
  ]),
);
