import './dirname.js';

// Each front is loaded on demand, so that the CLI does not start slower for the Action's dependencies.

export async function cli(): Promise<void> {
  await (await import(/* webpackChunkName: "cli" */ './cli/main.js')).main();
}

export async function action(): Promise<void> {
  await (await import(/* webpackChunkName: "action" */ './action/main.js')).main();
}

export async function post(): Promise<void> {
  await (await import(/* webpackChunkName: "post" */ './action/post.js')).post();
}
