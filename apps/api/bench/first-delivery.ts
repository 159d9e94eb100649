// A serverless instance's life: import the built library, open it, and handle the delivery in DELIVERY.
const built = new URL("../dist/library.mjs", import.meta.url).href;
const library: typeof import("../src/library/index.ts") = await import(built);
const rosterd = await library.createRosterd();
const { status } = await rosterd.handleWebhook(new Request("http://localhost", JSON.parse(process.env.DELIVERY ?? "")));
console.log(`answered ${status}`);
// Long enough for its memory to be read.
setTimeout(() => {}, 10_000);
