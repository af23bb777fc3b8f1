export const id = 27;
export const ids = [27,347];
export const modules = {

/***/ 72829:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: ./node_modules/commander/esm.mjs
var esm = __webpack_require__(48179);
// EXTERNAL MODULE: ./src/errors.js
var src_errors = __webpack_require__(33247);
;// CONCATENATED MODULE: ./src/version.js
/** The version in package.json, which the bundle cannot count on finding. A test keeps the two the same. */
const VERSION = '0.1.0';

// EXTERNAL MODULE: ./src/doctor/report.js
var doctor_report = __webpack_require__(47688);
// EXTERNAL MODULE: ./src/engine/stage.js + 1 modules
var engine_stage = __webpack_require__(16544);
;// CONCATENATED MODULE: ./src/cli/flags.js


const MANIFEST = ['-m, --manifest <file>', 'the manifest (default: slipway.yml, here or in .github/)'];
const DRY_RUN = ['--dry-run', 'read the nodes and say what would happen, changing nothing'];
const FORCE = ['--force', 'in a workflow: deploy even if a later run is live'];
const NO_RECORD = ['--no-record', 'do not record a GitHub deployment, even with GITHUB_TOKEN set'];
const STAGE_OR_PREVIEW = [
    '[stage]',
    'or a preview, such as pr-7; may be left out when there is only one stage',
];
const NODES = ['--nodes <names>', 'only these nodes or roles, separated by commas'];
/** Collects `NAME=value`. A bare name takes its value from the environment, which keeps it out of process lists. */
function variable(text, earlier = {}) {
    const [, name, value = process.env[name ?? '']] = /^([A-Za-z_]\w*)(?:=(.*))?$/s.exec(text) ?? [];
    // Not commander's own error, which would print the value.
    if (!name)
        throw new src_errors/* InputError */.dz(`"${text.split('=')[0]}" cannot name a variable.`, 'Use letters, digits and underscores.');
    if (value === undefined)
        throw new src_errors/* InputError */.dz(`${name} is not set here.`, `Set it, or write ${name}=value.`);
    return { ...earlier, [name]: value };
}
function withVariableFlags(command) {
    return command
        .option(...MANIFEST)
        .option('-e, --env <NAME[=value]>', 'a variable for tasks and expressions; repeatable', variable)
        .option('--secret <NAME[=value]>', 'like --env, and hidden in all output', variable);
}
/** The flags of every command that reads the manifest. */
function withCommonFlags(command) {
    return withVariableFlags(command)
        .option('--json', 'print the result as JSON, and progress on standard error')
        .option('--verbose', 'also show every command before it runs')
        .addOption(new esm/* Option */.c$('--quiet', 'show only problems and the result').conflicts('verbose'));
}
/** The flags of every command that changes a stage. */
function withChangeFlags(command) {
    return withCommonFlags(command)
        .option(...NODES)
        .option('--skip <task>', 'leave this task out of the run; repeatable', (name, earlier = []) => [
        ...earlier,
        name,
    ])
        .option(...DRY_RUN)
        .option('-y, --yes', 'do not ask, even if the stage wants confirmation');
}

// EXTERNAL MODULE: ./src/engine/context.js + 2 modules
var engine_context = __webpack_require__(26792);
// EXTERNAL MODULE: ./src/github/connect.js + 1 modules
var connect = __webpack_require__(80307);
// EXTERNAL MODULE: ./src/github/preview-plan.js
var preview_plan = __webpack_require__(16238);
// EXTERNAL MODULE: ./src/github/stale.js
var stale = __webpack_require__(76281);
// EXTERNAL MODULE: ./src/manifest/load.js + 5 modules
var load = __webpack_require__(12824);
// EXTERNAL MODULE: ./src/manifest/problems.js
var problems = __webpack_require__(9632);
// EXTERNAL MODULE: external "node:readline/promises"
var promises_ = __webpack_require__(26848);
// EXTERNAL MODULE: ./src/report/plain.js
var plain = __webpack_require__(43725);
;// CONCATENATED MODULE: ./src/cli/prompt.js



/** Asks on standard error, so that `--json` stays clean. Only for a terminal: see `Terminal.interactive`. */
async function ask(question) {
    const prompt = (0,promises_.createInterface)({ input: process.stdin, output: process.stderr });
    const closed = new Promise((_, reject) => prompt.once('close', () => reject(new src_errors/* Cancelled */.cJ())));
    try {
        return (await Promise.race([prompt.question((0,plain/* inertLines */.wi)(question).join('\n')), closed])).trim();
    }
    catch {
        process.stderr.write('\n');
        throw new src_errors/* Cancelled */.cJ();
    }
    finally {
        prompt.close();
    }
}
/** Asks until the answer is one of the choices, or its number. */
async function choose(subject, choices) {
    const menu = choices.map((choice, index) => `  ${index + 1}) ${choice}\n`).join('');
    for (;;) {
        const answer = await ask(`${menu}${subject}: `);
        const choice = choices.includes(answer) ? answer : choices[Number(answer) - 1];
        if (choice !== undefined)
            return choice;
    }
}

;// CONCATENATED MODULE: ./src/cli/session.js









async function openSession(terminal, flags) {
    const env = { ...process.env };
    // So that no process started from here inherits them, not even one that a user's module starts.
    for (const name of engine_context/* WITHHELD */.i)
        delete process.env[name];
    const reporter = terminal.reporter(flags.json);
    for (const secret of Object.values(flags.secret ?? {}))
        reporter.redactor.add(secret);
    const workspace = process.cwd();
    const [context, manifest] = await Promise.all([
        (0,engine_context/* createContext */.q)({
            workspace,
            environment: env,
            taskEnv: { ...flags.env, ...flags.secret },
            credentials: {
                key: env.SLIPWAY_SSH_KEY || undefined,
                passphrase: env.SLIPWAY_SSH_PASSPHRASE || undefined,
                password: env.SLIPWAY_SSH_PASSWORD || undefined,
                knownHosts: env.SLIPWAY_KNOWN_HOSTS || undefined,
            },
            reporter,
            signal: terminal.signal,
        }),
        (0,load/* loadManifest */.e)({ workspace, file: flags.manifest }),
    ]);
    for (const warning of manifest.warnings)
        reporter.warn((0,problems/* formatProblem */.Vw)(warning));
    return { context, manifest };
}
/** With a token and a repository, a run is recorded on GitHub. In a workflow, it does not go over a later one. */
function withGitHub({ context, manifest }, flags) {
    const github = (0,connect/* connectGitHub */.UY)(context);
    return {
        github,
        manifest,
        context: (0,connect/* onGitHub */.xr)(context, github, flags.record !== false),
        gateFor: (at) => (flags.force ? undefined : (0,stale/* staleGate */.R)(at, github)),
    };
}
/** In a terminal, a stage that is left out is asked for. */
async function pickStage(terminal, { context, manifest }, name) {
    const mustAsk = !name && manifest.stageNames.length > 1 && terminal.interactive;
    return (0,engine_stage/* stageFor */.UF)(context, manifest, mustAsk ? await choose('Stage', manifest.stageNames) : name);
}
/** Like `pickStage`, and also takes the name of a preview. */
function pickStageOrPreview(terminal, session, name) {
    const { context, manifest } = session;
    if ((0,engine_stage/* pullNamed */.vk)(manifest, name) === undefined)
        return pickStage(terminal, session, name);
    return (0,preview_plan/* stageOrPreview */.Ib)(context, manifest, name, (0,connect/* connectGitHub */.UY)(context));
}
/** A stage with `confirm` wants its name typed. Where nobody could answer, as in CI, nothing is asked. */
async function session_confirm(terminal, stage, action, flags) {
    if (!stage.confirm || flags.yes || flags.dryRun || !terminal.interactive)
        return;
    if ((await ask(`Type "${stage.name}" to ${action}: `)) === stage.name)
        return;
    throw new src_errors/* SlipwayError */.GQ('Not confirmed, so nothing was changed.');
}
/** For a question in the middle of a run, where someone is there to answer it. */
function asker(terminal, flags) {
    if (flags.yes || !terminal.interactive)
        return undefined;
    return async (question) => {
        terminal.flush();
        return /^y(es)?$/i.test(await ask(`${question} [y/N] `));
    };
}

;// CONCATENATED MODULE: ./src/cli/doctor.js




function doctorCommand(program, terminal) {
    const command = program
        .command('doctor')
        .summary('check the checkout and the nodes, changing nothing')
        .description('Check the checkout (uncommitted, unpushed and unpulled work, lock files, Composer packages) and each node (login, tools, write access, free space, shared files, sudo, runtime versions, PHP extensions). Changes nothing. Exits with 1 if it finds a problem; warnings do not count.')
        .argument('[stage]', 'or "previews"; may be left out when there is only one stage')
        .option(...NODES);
    withCommonFlags(command).action(async (name, flags) => {
        const session = await openSession(terminal, flags);
        const { doctor } = await Promise.all(/* import() | doctor */[__webpack_require__.e(65), __webpack_require__.e(430)]).then(__webpack_require__.bind(__webpack_require__, 62429));
        const { context, manifest } = session;
        const stage = (0,engine_stage/* samplePreview */.dO)(context, manifest, name) ?? (await pickStageOrPreview(terminal, session, name));
        const report = await doctor(context, stage, flags);
        if (flags.json)
            terminal.json(report);
        else
            terminal.print(`${(0,doctor_report/* describeReport */.A)(report)}\n\n${(0,doctor_report/* verdict */.W)(report)}`);
        if (!report.ok)
            process.exitCode = 1;
    });
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/release/all.js
var release_all = __webpack_require__(20619);
// EXTERNAL MODULE: ./src/shell/quote.js
var quote = __webpack_require__(80115);
// EXTERNAL MODULE: ./src/tasks/contexts.js
var tasks_contexts = __webpack_require__(2467);
// EXTERNAL MODULE: ./src/tasks/program.js
var program = __webpack_require__(47351);
// EXTERNAL MODULE: ./src/engine/run.js + 14 modules
var engine_run = __webpack_require__(10801);
;// CONCATENATED MODULE: ./src/engine/visit.js





/** Connects and reads the nodes, for work that is no run: it takes no lock, fires no hook and leaves no log. */
async function visit(context, stage, { targets }, work) {
    const run = new engine_run/* Run */.K(context, stage, { name: 'exec', kind: 'run', targets }, () => { });
    try {
        await (0,release_all/* onAll */.Jj)(run.targets, (target) => target.survey());
        const places = run.targets.map((target) => {
            const { label, link, settings } = target;
            const { contexts, env } = (0,tasks_contexts/* settingFor */.y)(run.scope(), target, undefined);
            const { release, paths } = contexts;
            const cd = release.id ? (0,quote.sh) `cd ${(0,quote/* path */.Ae)(release.path)} || exit` : (0,quote.sh) `cd ${(0,quote/* path */.Ae)(paths.root)} 2>/dev/null`;
            const enter = (0,quote/* lines */.Mn)(cd, (0,program/* exportAll */.kK)(env, settings.pathPrefix));
            return { label, link, shell: settings.shell, release: release.id || undefined, enter };
        });
        return await work(places);
    }
    finally {
        run.close();
    }
}

// EXTERNAL MODULE: ./src/shell/bootstrap.js
var bootstrap = __webpack_require__(16393);
// EXTERNAL MODULE: ./src/shell/cursor.js
var cursor = __webpack_require__(31189);
// EXTERNAL MODULE: ./src/shell/job.js
var shell_job = __webpack_require__(69112);
;// CONCATENATED MODULE: ./src/commands/exec.js







/** Runs a command in the live release of each target, or of none if one cannot be read or has no release. */
function exec(context, stage, options) {
    const { command, input, show } = options;
    const runIn = async ({ label, link, shell, enter }) => {
        const marker = (0,cursor/* newMarker */.X)();
        const script = (0,bootstrap/* asLine */.Bd)((0,quote/* lines */.Mn)((0,quote.sh) `printf %s ${marker}`, enter, command));
        const job = { signal: context.signal, input: input ? [script, input] : [script] };
        // Without the `exit`, sh may become the command, and ssh does not pass on the status after a signal.
        return (0,shell_job/* runJob */.b)(await link.shell(), (0,quote.sh) `${shell} -c ${bootstrap/* READ_AND_RUN */.Xr}; exit`, job, async ({ stdout, stderr, exit }) => {
            // What a login shell prints as it starts is no part of the output.
            const output = stdout.tail(marker).then(() => show(stdout.until(), 'stdout', label));
            await Promise.all([output, show(stderr.until(), 'stderr', label)]);
            return { label, status: await exit };
        });
    };
    return visit(context, stage, options, async (places) => {
        const empty = places.filter(({ release }) => release === undefined);
        if (empty.length === 0)
            return (0,release_all/* onAll */.Jj)(places, runIn);
        throw new src_errors/* SlipwayError */.GQ(`Slipway has no live release on ${(0,release_all/* labels */.WD)(empty)}.`, 'Deploy first, or pick nodes with --nodes.');
    });
}

// EXTERNAL MODULE: ./src/abortable.js
var abortable = __webpack_require__(29040);
// EXTERNAL MODULE: ./src/shell/terminal.js + 1 modules
var terminal = __webpack_require__(68151);
;// CONCATENATED MODULE: ./src/commands/ssh.js




/** Gives the terminal to a command in the live release of the first target. Resolves to its exit status. */
function ssh(context, stage, options) {
    return visit(context, stage, options, async ([place]) => {
        if (!place)
            throw new Error('No target.');
        const { label, link, shell, enter, release } = place;
        const where = release ? `release ${release}` : 'the deploy path, or at home: nothing is live here';
        context.reporter.info(`You are in ${where}.`, label);
        await context.reporter.drained();
        const running = (0,terminal/* runInTerminal */.x)(await link.shell(), shell, (0,quote/* lines */.Mn)(enter, options.command), options.tty);
        return (0,abortable/* abortable */.Z)(running, context.signal);
    });
}

// EXTERNAL MODULE: ./src/engine/options.js
var engine_options = __webpack_require__(61151);
// EXTERNAL MODULE: ./src/manifest/suggest.js
var suggest = __webpack_require__(96756);
// EXTERNAL MODULE: ./src/report/lines.js
var report_lines = __webpack_require__(63134);
;// CONCATENATED MODULE: ./src/report/relay.js

/** Output without a line break is held up to this size, and then all but the margin: a secret may begin there. */
const MOST_HELD = 256 * 1024;
const MARGIN = 8192;
/** Passes output on byte for byte, as it may be a dump or an archive. Resolves to false if some had to be changed. */
async function relay(chunks, to) {
    let held = Buffer.alloc(0);
    let lines;
    const pass = (length) => {
        const text = held.toString();
        if (to.isUnsafe(text) || to.redactor.redact(text) !== text) {
            lines = new report_lines/* Lines */.q(to.redactor, to.line);
            lines.push(held);
        }
        else {
            to.exact(held.subarray(0, length));
            held = held.subarray(length);
        }
    };
    for await (const chunk of chunks) {
        if (lines)
            lines.push(chunk);
        else {
            held = Buffer.concat([held, chunk]);
            const lineEnd = Math.max(held.lastIndexOf('\n'), held.lastIndexOf('\r')) + 1;
            const length = held.length - lineEnd > MOST_HELD ? held.length - MARGIN : lineEnd;
            if (length > 0)
                pass(length);
        }
        await to.drained();
    }
    if (!lines)
        pass(held.length);
    lines?.end();
    return !lines;
}

;// CONCATENATED MODULE: ./src/cli/exec.js














const LOGIN_SHELL = (0,quote.sh) `exec "\${SHELL:-sh}"`;
/** As a shell reports a program that SIGPIPE ended. */
const READER_GONE = 141;
/** One word is a line for the shell. Several stay the words that they are. */
function scriptOf(words) {
    return words.length === 1 ? (0,quote/* code */.aY)(words.join()) : (0,quote.sh) `${words}`;
}
/** Commander drops the `--` that tells the stage from the command. */
function split(command) {
    const dashes = process.argv.indexOf('--');
    const words = dashes < 0 ? [] : process.argv.slice(dashes + 1);
    const [stage, ...stray] = command.args.slice(0, command.args.length - words.length);
    if (stray.length > 0 || (command.name() === 'exec' && words.length === 0)) {
        throw new src_errors/* InputError */.dz('Give the command after "--".', `For example: slipway ${command.name()} STAGE -- ls -l`);
    }
    return { stage, words };
}
async function begin(terminal, name, flags) {
    // Slipway's own words go to standard error, as they do for --json.
    const session = await openSession(terminal, { ...flags, json: true });
    const stage = await pickStageOrPreview(terminal, session, name);
    const chosen = (0,engine_options/* targetsFor */.Y)(stage, flags);
    const targets = chosen.filter(({ app }) => flags.app === undefined || app.name === flags.app);
    if (targets.length === 0) {
        const apps = [...new Set(chosen.map(({ app }) => app.name))];
        throw new src_errors/* InputError */.dz((0,suggest/* unknown */.L5)('app', flags.app ?? '', apps), `These nodes have ${apps.join(', ')}.`);
    }
    return { context: session.context, stage, targets };
}
/** One target's streams are the command's own. Those of several are lines that say where each comes from. */
async function runAndShow(context, stage, targets, command) {
    const { reporter } = context;
    const { redactor } = reporter;
    const alone = targets.length === 1;
    const stop = new AbortController();
    process.stdout.on('error', () => stop.abort(new src_errors/* Cancelled */.cJ()));
    const show = async (chunks, name, label) => {
        const stream = process[name];
        const drained = async () => {
            if (stream.writableNeedDrain)
                await new Promise((resolve) => stream.write('', resolve));
        };
        const line = (text) => {
            const node = alone ? undefined : redactor.redact(label);
            stream.write(`${(0,plain/* plainLines */.y1)({ type: 'output', node, text: redactor.redact(text) }).join('\n')}\n`);
        };
        if (alone) {
            const runnerReads = context.environment.GITHUB_ACTIONS === 'true' && !(0,external_node_fs_.fstatSync)(stream.fd).isFile();
            const isUnsafe = (text) => runnerReads && /^\s*::|##\[/m.test(text);
            const exact = await relay(chunks, { redactor, isUnsafe, exact: (bytes) => stream.write(bytes), line, drained });
            if (!exact && name === 'stdout' && !stream.isTTY)
                reporter.warn('The output is not exact: it held a secret or a workflow command, which was masked.');
            return;
        }
        const lines = new report_lines/* Lines */.q(redactor, line);
        for await (const chunk of chunks) {
            lines.push(chunk);
            await drained();
        }
        lines.end();
    };
    // A question without a line break would be held back unseen, so nobody is there to answer it.
    const input = alone && !process.stdin.isTTY ? process.stdin : undefined;
    const signal = AbortSignal.any([context.signal, stop.signal]);
    try {
        const exits = await exec({ ...context, signal }, stage, { targets, command, input, show });
        const failed = exits.filter(({ status }) => status !== 0);
        for (const { label, status } of alone ? [] : failed)
            reporter.warn(`Exit status ${status}.`, label);
        process.exitCode = failed[0]?.status ?? 0;
    }
    catch (error) {
        if (!stop.signal.aborted)
            throw error;
        process.exitCode = READER_GONE;
    }
}
async function pickOne(terminal, stage, targets) {
    if (targets.length === 1)
        return targets;
    if (!terminal.interactive)
        throw new src_errors/* InputError */.dz(`${stage.name} has ${(0,release_all/* labels */.WD)(targets)}.`, 'Pick one with --nodes and --app.');
    const names = targets.map(({ label }) => label);
    const chosen = await choose('Node', names);
    return targets.filter(({ label }) => label === chosen);
}
function execCommands(program, terminal) {
    const add = (name, usage, about) => withVariableFlags(program.command(name))
        .usage(`[options] [stage] ${usage}`)
        .showHelpAfterError('The command and its flags go after "--". Add --help to see the options.')
        .argument(...STAGE_OR_PREVIEW)
        .argument('[command...]', about)
        .option(...NODES)
        .option('--app <name>', 'only this app')
        .option('-y, --yes', 'do not ask, even if the stage wants confirmation');
    add('exec', '-- <command...>', 'its words, or one line for the shell')
        .summary('run a command in the live release')
        .description("Run a command in the live release on each node, with the stage's env, and exit with its status. Takes no lock.")
        .action(async (_stage, _words, flags, command) => {
        const { stage: name, words } = split(command);
        const { context, stage, targets } = await begin(terminal, name, flags);
        await session_confirm(terminal, stage, 'run the command on it', flags);
        await runAndShow(context, stage, targets, scriptOf(words));
    });
    add('ssh', '[-- <command...>]', 'to run in place of the shell, such as a console')
        .summary('open a shell in the live release')
        .description("Open a shell in the live release on one node, with the stage's env. Takes no lock.")
        .action(async (_stage, _words, flags, command) => {
        const { stage: name, words } = split(command);
        const { context, stage, targets: all } = await begin(terminal, name, flags);
        const targets = await pickOne(terminal, stage, all);
        await session_confirm(terminal, stage, 'open a shell on it', flags);
        const script = words.length > 0 ? scriptOf(words) : LOGIN_SHELL;
        const { stdin: input, stdout: output } = process;
        if (!input.isTTY || !output.isTTY)
            return runAndShow(context, stage, targets, script);
        const tty = { input, output, type: context.environment.TERM ?? 'vt100' };
        process.exitCode = await ssh(context, stage, { targets, command: script, tty });
    });
}

// EXTERNAL MODULE: ./src/commands/freeze.js
var freeze = __webpack_require__(62594);
;// CONCATENATED MODULE: ./src/cli/freeze.js



function freezeCommands(program, terminal) {
    const define = (name, change) => withCommonFlags(program.command(name).argument('[stage]', 'may be left out when there is only one'))
        .option(...NODES)
        .option(...DRY_RUN)
        .option('-y, --yes', 'do not ask, even if the stage wants confirmation')
        .action(async (given, flags) => {
        const session = await openSession(terminal, flags);
        const stage = await pickStage(terminal, session, given);
        await session_confirm(terminal, stage, `${name} it`, flags);
        const nodes = await change(session.context, stage, flags);
        if (flags.json)
            terminal.json({ stage: stage.name, nodes });
    });
    define('freeze', freeze/* freeze */.C)
        .summary('refuse deploys to a stage')
        .description('Refuse deploy, prepare, activate and rollout until "unfreeze", even with --force. Rollbacks still work.')
        .option('--reason <text>', 'shown to whoever is refused');
    define('unfreeze', freeze/* unfreeze */.B).summary('allow deploys again').description('Lift the freeze of a stage.');
}

;// CONCATENATED MODULE: ./src/cli/init.js

function describe({ files, nextSteps }, dryRun) {
    const done = files.map(({ path, text }) => {
        if (text === undefined)
            return `${path} exists, and was left as it is.`;
        return dryRun ? `Would write ${path}:\n\n${text.replace(/^(?=.)/gm, '  ')}` : `Wrote ${path}.`;
    });
    const steps = nextSteps.map((step, index) => `${index + 1}. ${step.replaceAll('\n', '\n   ')}`);
    return [...done, '', 'Next:', ...steps].join('\n');
}
function initCommand(program, terminal) {
    program
        .command('init')
        .summary('write a manifest and a workflow')
        .description('Detect the framework, and write slipway.yml and a GitHub workflow. In a terminal it asks for what the options leave open. It overwrites nothing.')
        .option('--node <user@host[:port]>', 'a server; repeatable', (node, earlier = '') => `${earlier} ${node}`)
        .option('--path <folder>', "the folder on the servers (default: /var/www/ and this folder's name)")
        .option('--preset <name>', 'a preset, or "none" (default: detected)')
        .option('--source <folder>', 'the folder to deploy (default: detected)')
        .option('--url <url>', 'where the site is served')
        .option('--stage <name>', 'the name of the stage (default: production)')
        .option('--branch <name>', 'the branch to deploy from (default: the default branch)')
        .option('--fetch-host-keys', 'ask the servers for their keys, show the fingerprints and pin them in the manifest')
        .option('--no-fetch-host-keys', 'do not offer that')
        .option('--action <owner/repository@ref>', 'the Action that the workflow uses', 'OWNER/slipway@v1')
        .option('-y, --yes', 'ask nothing, and take the defaults')
        .option('--dry-run', 'show the files, and write nothing')
        .option('--json', 'print the result as JSON')
        .action(async (flags) => {
        const { init } = await Promise.all(/* import() | init */[__webpack_require__.e(472), __webpack_require__.e(813), __webpack_require__.e(385)]).then(__webpack_require__.bind(__webpack_require__, 36280));
        const environment = process.env;
        const around = {
            workspace: process.cwd(),
            environment,
            reporter: terminal.reporter(flags.json),
            signal: terminal.signal,
        };
        const result = await init(around, { ...flags, nodes: flags.node }, terminal.interactive && !flags.yes ? ask : undefined);
        if (flags.json)
            terminal.json(result);
        else
            terminal.print(describe(result, flags.dryRun));
    });
}

// EXTERNAL MODULE: ./src/manifest/expressions/pending.js
var pending = __webpack_require__(27185);
// EXTERNAL MODULE: ./src/manifest/resolve/address.js
var address = __webpack_require__(3153);
;// CONCATENATED MODULE: ./src/commands/list.js





const nameOf = ({ preview, name }) => (preview ? 'previews' : name);
const written = (text) => (0,pending/* shown */.SP)(text).replaceAll(String(load/* SAMPLE_NUMBER */.P), '${{ pr.number }}');
function listStage({ stage }) {
    return {
        name: nameOf(stage),
        url: stage.url && written(stage.url),
        branches: stage.branches.map(written),
        nodes: stage.targets.map(({ label, node, path }) => ({
            name: written(label),
            host: written(node.host),
            address: written((0,address/* addressOf */.ci)(node)),
            roles: node.roles,
            path: written(path),
        })),
    };
}
function listTasks(stages) {
    const found = new Map();
    for (const stage of stages) {
        for (const { task } of [...stage.tasks.values()].flat()) {
            const { name, kind, description, roles, args } = task;
            const events = [...stage.hooks]
                .filter(([, steps]) => steps.some((step) => step.task === task || (step.task.named && step.task.name === name)))
                .map(([event]) => event);
            const key = JSON.stringify([name, kind, description, roles, args]);
            const earlier = found.get(key);
            found.set(key, {
                ...{ name, kind, description, roles, args },
                events: [...new Set([...(earlier?.events ?? []), ...events])],
                stages: [...new Set([...(earlier?.stages ?? []), nameOf(stage)])],
            });
        }
    }
    return [...found.values()];
}
/** The stages and named tasks, or those of one stage. It needs no secrets: what comes from `env` stays an expression. */
function list({ outlines }, only) {
    const chosen = outlines.filter(({ stage }) => only === undefined || nameOf(stage) === only);
    if (only !== undefined && chosen.length === 0) {
        throw new src_errors/* InputError */.dz((0,suggest/* unknown */.L5)('stage', only, outlines.map(({ stage }) => nameOf(stage))));
    }
    return { stages: chosen.map(listStage), tasks: listTasks(chosen.map(({ stage }) => stage)) };
}

;// CONCATENATED MODULE: ./src/cli/table.js
/** Rows as columns, lined up with spaces. */
function table(rows, indent = '') {
    const width = (column) => Math.max(...rows.map((row) => row[column]?.length ?? 0));
    const widths = (rows[0] ?? []).map((_, column) => width(column));
    return rows
        .map((row) => (indent + row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join('  ')).trimEnd())
        .join('\n');
}

;// CONCATENATED MODULE: ./src/cli/task-help.js

function argumentRows({ args }) {
    return Object.entries(args).map(([name, { type, required, default: fallback, help }]) => {
        const need = fallback === undefined ? required && '(required)' : `(default: ${fallback})`;
        return [`  ${name}=<${type}>`, [help, need].filter(Boolean).join(' ')];
    });
}
function taskHelp(task, stage) {
    const words = Object.entries(task.args).map(([name, spec]) => spec.required && spec.default === undefined ? `${name}=…` : `[${name}=…]`);
    return [
        ['Usage: slipway run', stage, task.name, ...words].join(' '),
        task.description?.trim(),
        words.length > 0 ? `Arguments:\n${table(argumentRows(task))}` : 'It takes no arguments.',
        'For the options, see "slipway run --help".',
    ]
        .filter(Boolean)
        .join('\n\n');
}

;// CONCATENATED MODULE: ./src/cli/list.js





function describeStage({ name, url, branches, nodes }) {
    const title = [name, url, branches.length > 0 && `from ${branches.join(', ')}`].filter(Boolean).join('  ');
    const rows = nodes.map(({ name, address, path, roles }) => [name, address, path, roles.join(', ')]);
    return `  ${title}\n${table(rows, '    ')}`;
}
function taskRows(task, all) {
    const { name, kind, description, roles, events, stages } = task;
    const notes = [
        events.length > 0 && `at ${events.join(', ')}`,
        roles.length > 0 && `on ${roles.join(', ')}`,
        stages.length < all && `in ${stages.join(', ')}`,
    ].filter(Boolean);
    const about = description?.trim().replace(/\s+/g, ' ') ?? `[${kind}]`;
    return [[name, notes.length > 0 ? `${about} (${notes.join('; ')})` : about], ...argumentRows(task)];
}
function list_describe({ stages, tasks }) {
    const rows = tasks.flatMap((task) => taskRows(task, stages.length));
    return ['Stages', ...stages.map(describeStage), '', 'Tasks', table(rows, '  ') || '  None are named.'].join('\n');
}
function listCommand(program, terminal) {
    program
        .command('list')
        .summary('show the stages and tasks')
        .description('Show the stages with their nodes, and the named tasks with their arguments. Connects to nothing.')
        .argument('[stage]', 'only this stage')
        .option(...MANIFEST)
        .option('--json', 'print the result as JSON')
        .action(async (stage, flags) => {
        const listing = list(await (0,load/* loadManifest */.e)({ workspace: process.cwd(), file: flags.manifest }), stage);
        if (flags.json)
            terminal.json(listing);
        else
            terminal.print(list_describe(listing));
    });
}

// EXTERNAL MODULE: ./src/engine/connect.js + 2 modules
var engine_connect = __webpack_require__(47505);
// EXTERNAL MODULE: ./src/release/logs.js + 1 modules
var logs = __webpack_require__(819);
;// CONCATENATED MODULE: ./src/commands/log.js





/** Every node keeps a copy of each log, so any that answers will do. */
async function log(context, stage, options = {}) {
    const nodes = (0,engine_connect/* connectNodes */.oM)(context, stage, (0,engine_options/* targetsFor */.Y)(stage, options));
    const found = new Map();
    const errors = new Map();
    try {
        const list = async (target) => {
            for (const heading of await (0,logs/* listLogs */.Gv)(target))
                found.set(heading.id, { heading, target });
        };
        await (0,release_all/* tryOnAll */.cE)(nodes.targets, list, (target, error) => errors.set(target.label, error));
        if (errors.size === nodes.targets.length)
            throw new release_all/* NodesFailed */.BP(errors);
        for (const [label, error] of errors)
            context.reporter.warn(error.message, label);
        const all = [...found.values()].sort((a, b) => b.heading.started.localeCompare(a.heading.started));
        if (!options.run)
            return { runs: all.map(({ heading }) => heading) };
        const wanted = options.run;
        const match = all.find(({ heading }) => ['last', heading.id, heading.release].includes(wanted));
        if (!match)
            throw new src_errors/* SlipwayError */.GQ(`No log is kept for "${wanted}".`, `"slipway log ${stage.name}" lists the runs.`);
        return { runs: [match.heading], text: await (0,logs/* readLog */.x6)(match.target, match.heading, context.signal) };
    }
    finally {
        nodes.close();
    }
}

;// CONCATENATED MODULE: ./src/cli/log.js





function logCommand(program, terminal) {
    const command = program
        .command('log')
        .summary("list earlier runs, or show one's log")
        .description('List the runs whose logs the nodes have kept, or show one log in full.')
        .argument(...STAGE_OR_PREVIEW)
        .argument('[run]', 'a run from the list, a release id, or "last"')
        .option('--release <id>', 'show the newest run that was about this release')
        .option(...NODES);
    withCommonFlags(command).action(async (first, second, flags) => {
        const session = await openSession(terminal, flags);
        const { stageNames } = session.manifest;
        const isStage = first === stageNames[0] || (0,engine_stage/* pullNamed */.vk)(session.manifest, first) !== undefined;
        const stageLeftOut = second === undefined && stageNames.length === 1 && !isStage;
        const stage = await pickStageOrPreview(terminal, session, stageLeftOut ? undefined : first);
        const logs = await log(session.context, stage, { ...flags, run: flags.release ?? (stageLeftOut ? first : second) });
        const rows = logs.runs.map(({ id, command, result, release, actor }) => [
            id,
            command,
            result,
            release ?? '',
            actor,
        ]);
        const list = rows.length > 0 ? table([['RUN', 'COMMAND', 'RESULT', 'RELEASE', 'BY'], ...rows]) : 'No logs are kept yet.';
        if (flags.json)
            terminal.json(logs);
        else
            terminal.print(logs.text?.trimEnd() ?? list);
    });
}

// EXTERNAL MODULE: ./src/commands/preview.js
var preview = __webpack_require__(91489);
// EXTERNAL MODULE: ./src/commands/teardown.js + 1 modules
var teardown = __webpack_require__(74590);
// EXTERNAL MODULE: ./src/github/pulls.js
var pulls = __webpack_require__(5492);
// EXTERNAL MODULE: ./src/engine/bare-outcome.js
var bare_outcome = __webpack_require__(87116);
;// CONCATENATED MODULE: ./src/cli/outcome.js


function asJson({ release, previous, deploymentId, error, ...rest }) {
    return {
        ...rest,
        release: release?.id ?? null,
        commit: release?.commit ?? null,
        previousRelease: previous?.id ?? null,
        deploymentId: deploymentId ?? null,
        error: error && { message: error.message, remedy: error.remedy, exitCode: error.exitCode },
    };
}
function sentence({ result, stage, release, nodes, timeline, url, reason }) {
    const [first, last] = [timeline[0], timeline.at(-1)];
    const took = first && last ? ` in ${(0,plain/* duration */.p0)(last.start + last.duration - first.start)}` : '';
    const where = `${stage} (${(0,plain/* count */.U9)(new Set(nodes.map(({ name }) => name.split('/')[0])).size, 'node')})${took}.`;
    const sentences = {
        deployed: `Deployed ${release?.id} to ${where}${url ? ` ${url}` : ''}`,
        prepared: `Prepared ${release?.id} on ${where} To make it live: slipway activate ${stage} --release ${release?.id}`,
        'rolled-back': `Rolled back to ${release?.id} on ${where}`,
        removed: `Removed ${stage}.`,
        skipped: (0,bare_outcome/* skipSentence */.v8)(stage, reason),
        failed: undefined,
        done: undefined,
    };
    return sentences[result];
}
function afterFailure({ stage, nodes, error, release, previous }) {
    if (error?.exitCode !== 1 || !release || release.id === previous?.id)
        return undefined;
    const live = [...new Set(nodes.map((node) => node.release))];
    if (live.length > 1)
        return `The nodes of ${stage} are as they were.`;
    const moved = nodes.some(({ status }) => status === 'put-back');
    return live[0] ? `${stage} is ${moved ? 'back' : 'still'} on ${live[0]}.` : `No release is live on ${stage}.`;
}
/** Says how a run ended, and sets the exit code. A rollout has an outcome for each stage. */
function showOutcome(terminal, outcomes, json = false) {
    if (json)
        terminal.json('result' in outcomes ? asJson(outcomes) : outcomes.map(asJson));
    for (const outcome of [outcomes].flat()) {
        if (outcome.error)
            terminal.fail(outcome.error, outcome.error.exitCode);
        const text = outcome.error ? afterFailure(outcome) : sentence(outcome);
        if (text && !json)
            terminal.print(text);
    }
}

;// CONCATENATED MODULE: ./src/cli/preview.js








function pullNumber(text) {
    if (!/^[1-9]\d{0,14}$/.test(text))
        throw new esm/* InvalidArgumentError */.Di('Give the number of a pull request.');
    return Number(text);
}
function previewCommand(program, terminal) {
    const command = program
        .command('preview')
        .summary("deploy or remove a pull request's preview")
        .description("Deploy this checkout as a pull request's preview. With GITHUB_TOKEN set, its comment is kept up to date, and the preview of a closed one is removed instead.")
        .argument('<number>', "the pull request's number", pullNumber)
        .option('--remove', 'remove the preview, even if the pull request is open')
        .option('--branch <name>', 'its branch (default: what GitHub says, or the one checked out)')
        .option(...DRY_RUN)
        .option(...FORCE)
        .option(...NO_RECORD);
    withCommonFlags(command).action(async (number, flags) => {
        const session = await openSession(terminal, flags);
        const { context, github, gateFor } = withGitHub(session, flags);
        const branch = flags.branch ?? (await (0,pulls/* branchOf */.W0)(github, number)) ?? context.checkout.branch ?? '';
        const plan = (0,preview_plan/* planPreview */.Aq)(context, session.manifest, { number, branch });
        const options = { github, dryRun: flags.dryRun };
        const outcome = flags.remove
            ? await (0,teardown/* teardown */.z)(context, plan, { ...options, force: true })
            : await (0,preview/* preview */.V)(context, plan, { ...options, gate: gateFor(context) });
        showOutcome(terminal, outcome, flags.json);
    });
}

// EXTERNAL MODULE: ./src/commands/activate.js + 1 modules
var activate = __webpack_require__(19697);
// EXTERNAL MODULE: ./src/commands/deploy.js
var deploy = __webpack_require__(48602);
// EXTERNAL MODULE: ./src/commands/prepare.js
var prepare = __webpack_require__(70394);
// EXTERNAL MODULE: ./src/commands/rollback.js + 4 modules
var rollback = __webpack_require__(20666);
// EXTERNAL MODULE: ./src/commands/rollout.js
var rollout = __webpack_require__(44332);
// EXTERNAL MODULE: ./src/github/merge.js
var merge = __webpack_require__(42364);
;// CONCATENATED MODULE: ./src/cli/release.js










const STAGE = 'may be left out when there is only one';
const MORE_USAGE = { deploy: ' [stage...]', rollback: ' [--to <id-or-commit>]' };
const RELEASE = ['--release <id>', 'the id for the new release (default: the time and the commit)'];
/** The commands that change which release is live, or is next. */
function releaseCommands(program, terminal) {
    const define = (name, summary, more, stage = STAGE) => {
        const argument = name === 'deploy' ? '[stage...]' : '[stage]';
        return withChangeFlags(program.command(name).summary(summary).description(more).argument(argument, stage)).showHelpAfterError(`Usage: slipway ${name} [stage]${MORE_USAGE[name] ?? ''}. Add --help to see the options.`);
    };
    const handler = (verb, command) => async (name, flags) => {
        const session = await openSession(terminal, flags);
        const stage = await pickStage(terminal, session, name);
        await session_confirm(terminal, stage, verb, flags);
        const { context, gateFor } = withGitHub(session, flags);
        const options = { ...flags, gate: gateFor(context), ask: asker(terminal, flags) };
        showOutcome(terminal, await command(context, stage, options), flags.json);
    };
    /** For the commands that build. Without `command`, the stages are deployed in turn. */
    const building = async (session, stages, flags, command) => {
        const verb = command === prepare/* prepare */.i ? 'prepare a release on it' : 'deploy to it';
        for (const stage of stages)
            await session_confirm(terminal, stage, verb, flags);
        const ended = await (0,merge/* withMerges */.M)(withGitHub(session, flags), stages, flags, async ({ context, gateFor }, all) => {
            const options = { ...flags, gate: gateFor(context) };
            return command ? command(context, all[0], options) : (0,rollout/* rollout */.y)(context, all, options);
        });
        showOutcome(terminal, ended, flags.json);
    };
    define('deploy', 'make a new release live', 'Build, send and prepare a release on every node, then switch to it. If anything fails up to the end of verify, every node is put back.', `${STAGE}; several are deployed in turn, from one build`)
        .option(...RELEASE)
        .option(...FORCE)
        .option(...NO_RECORD)
        .action(async (given, flags) => {
        const session = await openSession(terminal, flags);
        const names = [...new Set(given)];
        if (names.length > 1)
            await building(session, (0,engine_stage/* stagesNamed */.zw)(session.context, session.manifest, names), flags);
        else
            await building(session, [await pickStage(terminal, session, names[0])], flags, deploy/* deploy */.gg);
    });
    define('rollback', 'go back to an earlier release', 'Switch to the newest earlier good release that all nodes have, reload and verify. Repeat it to go further back; "activate" undoes it.')
        .option('--to <id-or-commit>', 'go to this release instead')
        .option(...NO_RECORD)
        .action(handler('roll it back', rollback/* rollback */.d));
    define('prepare', 'get a release ready, without switching', 'Deploy up to the test phase, and leave the release as "next" for "activate".')
        .option(...RELEASE)
        .option('--shard <i/n>', 'take only the ith of n parts of the nodes; needs --release')
        .option(...FORCE)
        .action(async (name, flags) => {
        const session = await openSession(terminal, flags);
        await building(session, [await pickStage(terminal, session, name)], flags, prepare/* prepare */.i);
    });
    define('activate', 'switch to the prepared release, or undo a rollback', 'Switch to "next": the release that was prepared, or the one that was rolled back from. It must be the same on every node.')
        .option('--release <id>', 'refuse unless "next" is this release')
        .option(...FORCE)
        .option(...NO_RECORD)
        .action(handler('switch it', activate/* activate */.Y));
    define('rollout', 'build once, and deploy stage by stage', 'Build once, then deploy the same files to each stage in the order of the manifest. Stops at the first failure.', 'the last stage to deploy (default: the last in the manifest)')
        .option(...RELEASE)
        .option(...FORCE)
        .option(...NO_RECORD)
        .action(async (name, flags) => {
        const session = await openSession(terminal, flags);
        await building(session, (0,engine_stage/* stagesUpTo */.Wz)(session.context, session.manifest, name), flags);
    });
}

// EXTERNAL MODULE: ./src/commands/run.js
var run = __webpack_require__(32448);
// EXTERNAL MODULE: ./src/tasks/arguments.js
var tasks_arguments = __webpack_require__(26191);
// EXTERNAL MODULE: ./src/tasks/hooks.js + 5 modules
var hooks = __webpack_require__(8287);
;// CONCATENATED MODULE: ./src/cli/run.js













function parseArguments(words) {
    const pairs = words.map((word) => {
        const [, name, value] = /^([^=]+)=(.*)$/s.exec(word) ?? [];
        if (name === undefined)
            throw new src_errors/* InputError */.dz(`"${word}" is not an argument.`, 'Write it as NAME=value.');
        return [name, value];
    });
    return Object.fromEntries(pairs);
}
/** Like `list`, it needs no secrets and no connection. */
async function showHelp(terminal, command, flags) {
    const words = command.args.filter((word) => !word.includes('='));
    if (words.length === 0 && !flags.task)
        command.help();
    const manifest = await (0,load/* loadManifest */.e)({ workspace: process.cwd(), file: flags.manifest });
    const isPreview = (0,engine_stage/* pullNamed */.vk)(manifest, words[0]) !== undefined;
    const named = isPreview || manifest.stageNames.includes(words[0] ?? '') || words.length > 1;
    const stage = named ? words.shift() : undefined;
    const name = flags.task ?? words[0] ?? command.help();
    const { tasks } = list(manifest, isPreview ? 'previews' : stage);
    const forms = tasks.filter((task) => task.name === name);
    if (forms.length === 0) {
        throw new src_errors/* InputError */.dz((0,suggest/* unknown */.L5)('task', name, tasks.map((task) => task.name)), '"slipway list" shows them all.');
    }
    terminal.print(forms.map((task) => taskHelp(task, stage ?? task.stages.join('|'))).join('\n\n'));
}
function runCommand(program, terminal) {
    const command = program
        .command('run')
        .summary('run one task in the live release')
        .description('Run a task of the manifest, with its hooks, in the live release. "slipway list" shows tasks and their arguments.')
        .showHelpAfterError("A task's arguments are written NAME=value. Add --help to see the options.")
        .argument(...STAGE_OR_PREVIEW)
        .argument('[task]', 'its name')
        .argument('[NAME=value...]', 'its arguments')
        .option('--task <name>', 'the task, as a flag')
        .option('--args <NAME=value...>', 'its arguments, as a flag')
        .helpOption(false)
        .option('-h, --help', "display help for the command or, after a task's name, for that task");
    withChangeFlags(command).action(async (_stage, _task, _arguments, flags) => {
        if (flags.help)
            return showHelp(terminal, command, flags);
        const session = await openSession(terminal, flags);
        const words = [...command.args];
        const { stageNames } = session.manifest;
        const isStage = stageNames.includes(words[0] ?? '') || (0,engine_stage/* pullNamed */.vk)(session.manifest, words[0]) !== undefined;
        // With --task, an argument can come first.
        const stageLeftOut = !isStage && (words[flags.task ? 0 : 1]?.includes('=') ?? true);
        if (stageLeftOut && words[0] && !flags.task && stageNames.length > 1 && !terminal.interactive) {
            throw new src_errors/* InputError */.dz(`${session.manifest.file} has several stages: ${stageNames.join(', ')}.`, `Name one first: slipway run STAGE ${words[0]}`);
        }
        const stage = await pickStageOrPreview(terminal, session, stageLeftOut ? undefined : words.shift());
        const names = [...stage.tasks.keys()];
        const given = flags.task ?? words.shift();
        const task = given ?? (terminal.interactive && names.length > 0 ? await choose('Task', names) : undefined);
        if (!task)
            throw new src_errors/* InputError */.dz('Name a task to run.', '"slipway list" shows them all.');
        const args = { ...parseArguments([...words, ...(flags.args ?? [])]) };
        for (const step of terminal.interactive ? (0,hooks/* stepsOf */.B_)({ stage }, task) : []) {
            for (const [name, { help }] of (0,tasks_arguments/* missingArguments */.j)(step.task, args)) {
                args[name] = await ask(help ? `${name} (${help}): ` : `${name}: `);
            }
        }
        await session_confirm(terminal, stage, `run ${task} on it`, flags);
        showOutcome(terminal, await (0,run/* runTask */.Z)(session.context, stage, { ...flags, task, args }), flags.json);
    });
}

// EXTERNAL MODULE: ./src/commands/status.js
var commands_status = __webpack_require__(2427);
// EXTERNAL MODULE: ./src/release/rescued.js
var release_rescued = __webpack_require__(18695);
;// CONCATENATED MODULE: ./src/cli/status.js





function headline({ stage, consistent, release, nodes }) {
    const silent = nodes.filter(({ error }) => error).length;
    if (silent === nodes.length)
        return `${stage}: no node could be read.`;
    if (!consistent)
        return `${stage}: the nodes disagree. The next deploy or rollback brings them in line.`;
    const where = silent > 0 ? 'on the nodes that answered' : 'on every node';
    return release ? `${stage}: ${release} is live ${where}.` : `${stage}: no release is live.`;
}
function status_describe(node) {
    const title = `${node.name}  ${node.address}  ${node.path}`;
    if (node.error)
        return `${title}\n${node.error.replace(/^/gm, '  ')}`;
    const rows = node.releases.map(({ id, state, commit, merged = [], created, actor }) => [
        ['current', 'previous', 'next'].filter((link) => node[link] === id).join(', '),
        id,
        state === 'switching' ? 'unverified' : state,
        [commit?.slice(0, 7) ?? '', ...merged.map(({ number }) => `#${number}`)].join(' + '),
        `${created.slice(0, 16).replace('T', ' ')} UTC`,
        actor ?? '',
    ]);
    if (node.current && !node.releases.some(({ id }) => id === node.current))
        rows.unshift(['current', node.current, 'no record', '', '', '']);
    const processes = node.processes.map(({ name, release, state, via, pid, address }) => [
        `process ${name}`,
        release,
        state,
        via ?? '',
        pid ? `pid ${pid}` : '',
        address?.startsWith('/') ? 'socket' : address ? `port ${address}` : '',
    ]);
    const parts = [
        title,
        node.frozen && `  Frozen ${node.frozen}`,
        node.lock && `  Locked by ${node.lock}`,
        table(rows, '  ') || '  No releases.',
    ];
    const rescued = node.rescuedBytes > 0 && `  ${(0,release_rescued/* describeRescued */.z2)(node.path, node.rescuedBytes)}`;
    return [...parts, table(processes, '  '), rescued].filter(Boolean).join('\n');
}
function statusCommand(program, terminal) {
    const command = program
        .command('status')
        .summary('show what is live and kept on each node')
        .description('Show the releases, processes and lock on each node. Exits with 3 if the nodes disagree or a process is down, and with 1 if one cannot be read.')
        .argument(...STAGE_OR_PREVIEW)
        .option(...NODES);
    withCommonFlags(command).action(async (name, flags) => {
        const session = await openSession(terminal, flags);
        const result = await (0,commands_status/* status */.h)(session.context, await pickStageOrPreview(terminal, session, name), flags);
        const down = (0,commands_status/* processesDown */.W)(result);
        if (flags.json)
            terminal.json(result);
        else
            terminal.print([[headline(result), ...down].join('\n'), ...result.nodes.map(status_describe)].join('\n\n'));
        if (!result.consistent || down.length > 0)
            process.exitCode = 3;
        else if (result.nodes.some(({ error }) => error))
            process.exitCode = 1;
    });
}

// EXTERNAL MODULE: ./src/commands/sweep.js
var sweep = __webpack_require__(92873);
;// CONCATENATED MODULE: ./src/cli/sweep.js




function sweepCommand(program, terminal) {
    const command = program
        .command('sweep')
        .summary('remove the previews of closed pull requests')
        .description('Find the previews on the nodes, and remove those that GitHub says are closed. Needs GITHUB_TOKEN.')
        .option('--dry-run', 'say what would be removed, changing nothing');
    withCommonFlags(command).action(async (flags) => {
        const session = await openSession(terminal, flags);
        const { context, github } = withGitHub(session, {});
        const outcomes = await (0,sweep/* sweep */.X)(context, session.manifest, { github, dryRun: flags.dryRun });
        showOutcome(terminal, outcomes, flags.json);
    });
}

// EXTERNAL MODULE: ./src/interruptions.js
var interruptions = __webpack_require__(49610);
// EXTERNAL MODULE: ./src/report/redactor.js + 2 modules
var redactor = __webpack_require__(31927);
// EXTERNAL MODULE: ./src/report/reporter.js
var report_reporter = __webpack_require__(15896);
// EXTERNAL MODULE: ./src/report/stream.js
var stream = __webpack_require__(10761);
;// CONCATENATED MODULE: ./src/cli/plain.js

/** A phase that took no time needs no closing line. */
function isIdleEnd(event) {
    return event.type === 'phase-end' && event.timing.ok && event.timing.duration < 50;
}
/** For a pipe or a file: whole lines, no colour, nothing redrawn. */
class PlainSink {
    writer;
    quiet;
    /** If `quiet`, it shows only warnings and notices. */
    constructor(writer, quiet) {
        this.writer = writer;
        this.quiet = quiet;
    }
    write(event) {
        const shown = this.quiet ? event.type === 'warning' || event.type === 'notice' : !isIdleEnd(event);
        if (shown)
            this.writer.write((0,plain/* plainLines */.y1)(event));
    }
    drained() {
        return this.writer.drained();
    }
}

;// CONCATENATED MODULE: ./src/cli/live.js


const STYLES = {
    'phase-start': 1,
    'phase-end': 2,
    task: 36,
    command: 2,
    warning: 33,
    notice: 33,
};
const REDRAW = 100;
const BAR = 20;
/** For a terminal: the log scrolls by, and under it a line for each busy node is redrawn in place. */
class LiveSink {
    screen;
    writer;
    #busy = new Map();
    #drawn = 0;
    constructor(screen, writer) {
        this.screen = screen;
        this.writer = writer;
        setInterval(() => this.#draw(), REDRAW).unref();
    }
    write(event) {
        this.#track(event);
        const lines = isIdleEnd(event) ? [] : (0,plain/* plainLines */.y1)(event);
        if (lines.length === 0)
            return;
        this.#erase();
        const style = this.screen.hasColors() ? STYLES[event.type] : undefined;
        this.writer.write(style ? lines.map((line) => `\x1b[${style}m${line}\x1b[0m`) : lines);
    }
    drained() {
        return this.writer.drained();
    }
    clear() {
        this.#busy.clear();
        this.#erase();
    }
    #track(event) {
        const now = performance.now();
        if (event.type === 'progress') {
            const done = Math.round((BAR * event.sent) / event.total);
            const text = `[${'#'.repeat(done).padEnd(BAR, '.')}] ${(0,plain/* bytes */.ee)(event.sent)} of about ${(0,plain/* bytes */.ee)(event.total)}`;
            this.#busy.set(event.node, { text, since: this.#busy.get(event.node)?.since ?? now });
        }
        else if (event.type === 'task') {
            for (const node of event.nodes)
                this.#busy.set(node, { text: event.task, since: now });
        }
        else if (event.type === 'done') {
            this.#busy.delete(event.node);
        }
        else if (event.type === 'phase-end') {
            this.#busy.clear();
        }
    }
    #draw() {
        this.#erase();
        this.writer.flush();
        const width = Math.max(0, ...[...this.#busy.keys()].map((node) => node.length));
        const all = [...this.#busy].map(([node, { text, since }]) => `  ${node.padEnd(width)}  ${(0,plain/* duration */.p0)(performance.now() - since).padStart(6)}  ${text}`);
        const room = Math.max(2, (this.screen.rows || 24) - 4);
        const shown = all.length > room ? [...all.slice(0, room - 1), `  and ${all.length - room + 1} more`] : all;
        if (shown.length === 0)
            return;
        // With wrapping off, each takes one row, however wide its characters are.
        this.#control(`\x1b[?7l${shown.map((line) => `${(0,plain/* inertLines */.wi)(line).join(' ')}\n`).join('')}\x1b[?7h`);
        this.#drawn = shown.length;
    }
    #erase() {
        if (this.#drawn > 0)
            this.#control(`\x1b[${this.#drawn}A\x1b[J`);
        this.#drawn = 0;
    }
    #control(text) {
        this.writer.direct(() => this.screen.write(text));
    }
}

;// CONCATENATED MODULE: ./src/cli/terminal.js








/** One Ctrl-C can arrive twice, as npm passes it on. A runner's second signal is SIGTERM, which changes nothing. */
const REPEAT_TIME = 1000;
/** The CLI's side of the process: its output, its exit code and its signals. */
class Terminal {
    #redactor = new redactor/* Redactor */.p();
    #cancel = new AbortController();
    #out = new stream/* LineWriter */.E(process.stdout);
    #err = new stream/* LineWriter */.E(process.stderr);
    #inCi = !['', 'false', '0'].includes(process.env.CI ?? '') || process.env.GITHUB_ACTIONS === 'true';
    #live;
    /** The flags that say how much of a run is shown. */
    detail = {};
    get signal() {
        return this.#cancel.signal;
    }
    /** Whether someone is there to answer a question. That is so even if the output goes through `tee`. */
    get interactive() {
        return Boolean(process.stdin.isTTY) && !this.#inCi;
    }
    /** Shows a run as it goes, and from now on turns a signal into an orderly cancellation. */
    reporter(json = false) {
        const [stream, writer] = json ? [process.stderr, this.#err] : [process.stdout, this.#out];
        const { verbose = false, quiet = false } = this.detail;
        const live = stream.isTTY && !quiet && !this.#inCi && process.env.TERM !== 'dumb';
        this.#live = live ? new LiveSink(stream, writer) : undefined;
        const reporter = new report_reporter/* Reporter */.a([this.#live ?? new PlainSink(writer, quiet)], this.#redactor);
        reporter.verbose = verbose;
        let since = 0;
        (0,interruptions/* onInterruption */.v)(reporter.warn.bind(reporter), (reason, signal) => {
            if (!this.signal.aborted) {
                since = performance.now();
                this.#cancel.abort(reason);
                reporter.info('Cancelling. A second Ctrl-C leaves at once, without putting things back.');
            }
            else if (signal === 'SIGINT' && performance.now() - since > REPEAT_TIME) {
                this.fail(new src_errors/* SlipwayError */.GQ('Left at once. Tasks may still run, and nodes may disagree.', 'See "slipway status".'), 3);
                void this.exit();
            }
        });
        return reporter;
    }
    print(text) {
        this.#say(this.#out, text);
    }
    json(data) {
        this.#live?.clear();
        // An escape, so that no runner finds a command in the text. A JSON parser reads the same character.
        this.#out.write([JSON.stringify(this.#redactor.redactData(data), null, 2).replaceAll('##[', '##\\u005b')]);
        this.#out.flush();
    }
    fail(error, exitCode) {
        this.#say(this.#err, `Error: ${(0,src_errors/* explain */.WE)(error)}`);
        process.exitCode = exitCode;
    }
    /** Ends the process once its output is written. A user's module may have left timers or sockets behind. */
    async exit() {
        this.#live?.clear();
        await Promise.all([this.#out.finish(), this.#err.finish()]);
        return (0,interruptions/* exit */.N)();
    }
    /** Writes what is waiting, so that what follows comes after it. */
    flush() {
        this.#live?.clear();
        this.#out.flush();
        this.#err.flush();
    }
    #say(writer, text) {
        this.flush();
        writer.write((0,plain/* inertLines */.wi)(this.#redactor.redact(text)));
        writer.flush();
    }
}

// EXTERNAL MODULE: ./src/commands/unlock.js
var unlock = __webpack_require__(41065);
;// CONCATENATED MODULE: ./src/cli/unlock.js



function unlockCommand(program, terminal) {
    const command = program
        .command('unlock')
        .summary("free a stage's lock, and end its holder's tasks")
        .description("End the holder's tasks on the nodes and free the lock. Rarely needed: the lock of a run that died frees itself.")
        .argument(...STAGE_OR_PREVIEW);
    withChangeFlags(command).action(async (name, flags) => {
        const session = await openSession(terminal, flags);
        const stage = await pickStageOrPreview(terminal, session, name);
        await session_confirm(terminal, stage, 'unlock it', flags);
        const nodes = await (0,unlock/* unlock */.T)(session.context, stage, flags);
        if (flags.json)
            terminal.json({ stage: stage.name, nodes });
    });
}

;// CONCATENATED MODULE: ./src/commands/validate.js

/** The outcome of loading a manifest, with its mistakes as data. */
async function validate(loading) {
    try {
        const { file, stageNames, hasPreviews, warnings } = await loading;
        return { valid: true, file, stages: stageNames, previews: hasPreviews, problems: [], warnings };
    }
    catch (error) {
        if (error instanceof problems/* ManifestError */.Sh)
            return { valid: false, problems: error.problems, warnings: [] };
        throw error;
    }
}

// EXTERNAL MODULE: ./src/engine/preflight.js
var preflight = __webpack_require__(69526);
// EXTERNAL MODULE: ./src/manifest/check/variables.js
var variables = __webpack_require__(65880);
;// CONCATENATED MODULE: ./src/cli/validate.js







function validateCommand(program, terminal) {
    const command = program
        .command('validate')
        .summary('check the manifest, without connecting')
        .description('Check every stage, task and expression of the manifest, and report all mistakes at once. Exits with 2 if there are any. It needs no secrets, unless a stage is named.')
        .argument('[stage]', "also fill in this stage's settings from the environment and the commit, as a deploy would");
    withCommonFlags(command).action(async (name, flags) => {
        const loading = openSession(terminal, flags).then(({ context, manifest }) => {
            if (!name)
                return manifest;
            const stage = (0,engine_stage/* samplePreview */.dO)(context, manifest, name) ?? (0,engine_stage/* stageFor */.UF)(context, manifest, name);
            (0,variables/* requireVariables */.p)(stage, stage.targets, (0,preflight/* releaseEvents */.v6)('deploy'), { ...context.environment, ...context.taskEnv });
            return manifest;
        });
        const result = await validate(loading);
        if (flags.json) {
            terminal.json(result);
            if (!result.valid)
                process.exitCode = 2;
        }
        else if (result.valid) {
            terminal.print(`${result.file} is valid: ${[...result.stages, ...(result.previews ? ['previews'] : [])].join(', ')}.`);
        }
        else
            throw new problems/* ManifestError */.Sh(result.problems);
    });
}

;// CONCATENATED MODULE: ./src/cli/main.js

















const COMMANDS = [
    releaseCommands,
    previewCommand,
    sweepCommand,
    runCommand,
    execCommands,
    statusCommand,
    logCommand,
    listCommand,
    initCommand,
    validateCommand,
    doctorCommand,
    freezeCommands,
    unlockCommand,
];
const FOOTER = `
Environment:
  SLIPWAY_SSH_KEY, SLIPWAY_SSH_PASSPHRASE, SLIPWAY_SSH_PASSWORD
                       else the agent, ~/.ssh/config and the usual key files
  SLIPWAY_KNOWN_HOSTS  known_hosts lines or SHA256: pins, besides ~/.ssh/known_hosts
  GITHUB_TOKEN         records runs as GitHub deployments

Exit codes:
  0 done   1 failed, and the stage is as it was   2 bad input   3 failed, and a node needs attention`;
async function main() {
    const terminal = new Terminal();
    const program = new esm/* Command */.uB('slipway')
        .description('Deploy a folder to servers over SSH: on all of them, or on none.')
        .version(VERSION)
        .addHelpText('afterAll', FOOTER)
        .showHelpAfterError('Add --help to see the options.')
        .hook('preAction', (_, command) => {
        terminal.detail = command.opts();
    })
        .exitOverride();
    for (const add of COMMANDS)
        add(program, terminal);
    try {
        await program.parseAsync();
    }
    catch (error) {
        if (error instanceof esm/* CommanderError */.b7)
            process.exitCode = error.exitCode === 0 ? 0 : 2;
        else
            terminal.fail(error, error instanceof src_errors/* SlipwayError */.GQ ? error.exitCode : 1);
    }
    await terminal.exit();
}


/***/ }),

/***/ 68151:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  U: () => (/* binding */ noTerminal),
  x: () => (/* binding */ runInTerminal)
});

// EXTERNAL MODULE: ./src/errors.js
var errors = __webpack_require__(33247);
;// CONCATENATED MODULE: ./src/shell/hand-over.sh
/* harmony default export */ const hand_over = (`# hand-over.sh SCRIPT
# Prints the path of a named pipe that gives SCRIPT to its first reader, and removes it when the input ends.
folder=$(mktemp -d) || exit
trap 'rm -rf "$folder"' EXIT
mkfifo "$folder/script" || exit
{ printf '%s\\n' "$1" >"$folder/script" && rm -rf "$folder"; } >/dev/null 2>&1 &
printf '%s\\n' "$folder/script"
read -r _
[ ! -e "$folder" ] || kill "$!"
`);

// EXTERNAL MODULE: ./src/shell/quote.js
var quote = __webpack_require__(80115);
;// CONCATENATED MODULE: ./src/shell/terminal.js



function noTerminal() {
    return new errors/* SlipwayError */.GQ('The server refused a terminal.', 'Allow it there: PermitTTY in sshd_config, pty after restrict in authorized_keys. Or use "slipway exec".');
}
/**
 * Runs a script under `program`, with a terminal. The script may hold secrets, which a command line would show and a
 * terminal would echo, so it travels on a channel of its own and through a named pipe.
 */
async function runInTerminal(shell, program, script, tty) {
    // When a terminal is refused, ssh goes on without one, into a shell that shows no prompt.
    const guarded = (0,quote/* lines */.Mn)((0,quote.sh) `[ -t 0 ] || { printf '%s\n' ${(0,errors/* explain */.WE)(noTerminal())} >&2; exit 1; }`, script);
    const helper = await shell.start((0,quote/* lines */.Mn)((0,quote.sh) `set -- ${guarded.text}`, (0,quote/* shellFile */.jI)(hand_over)));
    try {
        const { stdout, stderr } = await helper.running;
        const pipe = await stdout.text('\n');
        if (stdout.ended) {
            throw new errors/* SlipwayError */.GQ(`The terminal could not be prepared: ${await stderr.tail()}`, 'The node needs mktemp, mkfifo and a temporary folder that the user can write to.');
        }
        return await shell.transport.terminal((0,quote.sh) `exec ${program} -c 'eval "$(cat "$0")"' ${pipe}`.text, tty);
    }
    finally {
        helper.close();
    }
}


/***/ })

};
