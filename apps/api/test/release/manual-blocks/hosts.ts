export const ELSEWHERE = Object.fromEntries([
  ...["ts 1", "ts 2", "ts 3", "sh 1"].map((block) => [`nextjs ${block}`, "nextjs.test.ts"]),
  ...["ts 2", "ts 3", "ts 4", "sh 1", "sh 2"].map((block) => [`tables ${block}`, "stacks.test.ts"]),
  ["README ts 1", "nextjs.test.ts"],
  ["express sh 1", "stacks.test.ts"],
]);
