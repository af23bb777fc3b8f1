export const id = 430;
export const ids = [430];
export const modules = {

/***/ 65132:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  j: () => (/* binding */ checkCheckout),
  requireCleanCheckout: () => (/* binding */ requireCleanCheckout)
});

// EXTERNAL MODULE: ./src/errors.js
var errors = __webpack_require__(33247);
// EXTERNAL MODULE: ./src/doctor/composer.js
var composer = __webpack_require__(64472);
// EXTERNAL MODULE: ./src/doctor/finding.js
var finding = __webpack_require__(23649);
// EXTERNAL MODULE: ./src/doctor/git.js
var doctor_git = __webpack_require__(32296);
// EXTERNAL MODULE: ./src/doctor/lock-files.js
var lock_files = __webpack_require__(93607);
// EXTERNAL MODULE: ./src/doctor/package-manager.js
var package_manager = __webpack_require__(15058);
// EXTERNAL MODULE: ./src/doctor/project.js
var project = __webpack_require__(1417);
// EXTERNAL MODULE: ./src/git/checkout.js
var checkout = __webpack_require__(84089);
// EXTERNAL MODULE: ./src/report/plain.js
var plain = __webpack_require__(43725);
;// CONCATENATED MODULE: ./src/doctor/repository.js



/** What `init` writes. Someone who is still setting up checks these before committing them. */
const SET_UP = /(^|\/)slipway\.ya?ml$|^\.github\/workflows\/deploy\.yml$/;
async function uncommitted(git, status, strict) {
    const entries = status.split('\0').filter(Boolean);
    const paths = entries.map((entry) => entry.slice(3));
    if (paths.length === 0)
        return (0,finding.ok)('uncommitted', 'Everything is committed.');
    if (!strict && entries.every((entry) => entry.startsWith('??'))) {
        const listing = await git('ls-files', '-z', '--others', '--exclude-standard', '--full-name', ':/');
        const files = listing?.split('\0').filter(Boolean);
        if (files?.every((file) => SET_UP.test(file)))
            return (0,finding.ok)('uncommitted', `Everything is committed, but for Slipway's new files: ${(0,plain/* some */.zN)(files)}.`);
    }
    return (0,finding/* problem */.CC)('uncommitted', `Not committed: ${(0,plain/* some */.zN)(paths)}.`, 'Commit or stash the changes. Build output belongs in .gitignore.');
}
/** The commits that a remote's refs point at now. Asking, unlike fetching, changes nothing here. */
async function remoteRefs(git, remote, ...patterns) {
    const listing = await git('ls-remote', '--', remote, ...patterns);
    if (listing === undefined)
        return undefined;
    return new Map([...listing.matchAll(/^(\w+)\t(.+)$/gm)].map(([, sha = '', ref = '']) => [ref, sha]));
}
async function againstUpstream(git, remote, ref) {
    const upstream = `${remote}/${ref.replace('refs/heads/', '')}`;
    const refs = await remoteRefs(git, remote, ref);
    const tip = refs?.get(ref);
    if (refs && !tip)
        return [(0,finding/* problem */.CC)('unpushed', `The branch ${upstream} does not exist.`, 'Run "git push".')];
    const fetched = tip !== undefined && (await git('cat-file', '-e', `${tip}^{commit}`)) !== undefined;
    const counts = await git('rev-list', '--left-right', '--count', `HEAD...${fetched ? tip : '@{upstream}'}`, '--');
    if (!counts)
        return [(0,finding/* problem */.CC)('unpushed', `git cannot compare this checkout with ${upstream}.`, 'Run "git fetch".')];
    const [ahead = 0, behind = 0] = counts.split('\t').map(Number);
    const pushed = ahead
        ? (0,finding/* problem */.CC)('unpushed', `Not pushed to ${upstream}: ${(0,plain/* count */.U9)(ahead, 'commit')}.`, 'Run "git push".')
        : (0,finding.ok)('unpushed', `Everything is pushed to ${upstream}.`);
    if (behind || (tip && !fetched)) {
        return [pushed, (0,finding/* problem */.CC)('unpulled', `${upstream} has commits that this checkout lacks.`, 'Run "git pull".')];
    }
    if (refs)
        return [pushed, (0,finding.ok)('unpulled', `Nothing new on ${upstream}.`)];
    return [
        pushed,
        (0,finding/* warning */.$e)('unpulled', `The remote ${remote} did not answer, so only the last fetch was compared.`, 'Check that "git fetch" works.'),
    ];
}
/** Checks that the commit is pushed, when HEAD is detached or its branch has no upstream. */
async function onAnyRemote(git, head) {
    const pushed = (0,finding.ok)('unpushed', `The commit ${head.slice(0, 7)} is on a remote.`);
    if (await git('for-each-ref', '--count=1', '--contains', head, 'refs/remotes'))
        return pushed;
    // The one commit of a shallow checkout has been fetched: any made here would have a parent.
    const shallow = (await git('rev-parse', '--is-shallow-repository')) === 'true';
    if (shallow && (await git('rev-list', '--count', head, '--')) === '1')
        return pushed;
    const remotes = (await git('remote'))?.match(/.+/g) ?? [];
    for (const remote of remotes) {
        if ([...((await remoteRefs(git, remote))?.values() ?? [])].includes(head))
            return pushed;
    }
    return (0,finding/* problem */.CC)('unpushed', `The commit ${head.slice(0, 7)} was not found on any remote.`, remotes[0] ? `Push it: "git push --set-upstream ${remotes[0]} HEAD".` : 'Add one with "git remote add", and push.');
}
async function againstRemote(git, head, environment) {
    const inWorkflow = environment.GITHUB_ACTIONS === 'true';
    // A workflow deploys the commit it was started for. Newer ones get runs of their own.
    if (inWorkflow && head === environment.GITHUB_SHA)
        return [(0,finding.ok)('unpushed', 'This is the commit that the workflow was started for.')];
    const branch = inWorkflow ? undefined : await git('symbolic-ref', '--quiet', 'HEAD');
    const upstream = branch && (await git('for-each-ref', '--format=%(upstream:remotename)%00%(upstream:remoteref)', branch));
    const [remote, ref] = upstream?.split('\0') ?? [];
    return remote && ref && remote !== '.' ? againstUpstream(git, remote, ref) : [await onAnyRemote(git, head)];
}
/** Whether what is in the folder is what the team has. `strict` makes no allowance for a project that is being set up. */
async function checkRepository(folder, anyGit, environment, strict) {
    const git = (...args) => anyGit(folder, ...args);
    const [head, status] = await Promise.all([
        git('rev-parse', '--verify', 'HEAD'),
        git('status', '--porcelain', '-z', '--no-renames', '--untracked-files=normal'),
    ]);
    if (!head || status === undefined) {
        const { failure } = await (0,checkout/* readCheckout */.b)(folder, environment);
        if (failure)
            return [(0,finding/* problem */.CC)('repository', failure.message, failure.remedy ?? '')];
        return [
            (0,finding/* warning */.$e)('repository', 'git finds no commit here, so nothing was compared with one.', 'Run Slipway in a git checkout. "git status" says what is wrong.'),
        ];
    }
    const committed = await uncommitted(git, status, strict);
    const settingUp = !strict && environment.GITHUB_ACTIONS !== 'true' && (await git('remote')) === '';
    if (settingUp)
        return [committed, (0,finding.ok)('unpushed', 'There is no remote to push to yet.')];
    return [committed, ...(await againstRemote(git, head, environment))];
}

;// CONCATENATED MODULE: ./src/doctor/checkout.js








/** Checks the repository, and the package files in the workspace, each source and wherever a hook installs. Writes nothing. */
async function checkCheckout({ workspace, environment, signal, checkout }, stage) {
    const git = (0,doctor_git/* readOnlyGit */.t)(environment, signal);
    const findings = checkout?.temporary
        ? []
        : await checkRepository(workspace, git, environment, stage.requireCleanCheckout);
    const unreadable = new Set();
    const installs = (0,package_manager/* installsOf */.Ur)(stage, workspace);
    const checkJavaScript = (project) => (0,lock_files/* checkJavaScriptLocks */.i6)(project, installs);
    const folders = [workspace, ...stage.apps.map((app) => app.source), ...installs.map(({ project }) => project.folder)];
    for (const folder of new Set(folders)) {
        for (const check of [composer/* checkComposerLock */.IC, composer/* checkComposerPackages */.Mj, checkJavaScript, lock_files/* checkBundlerLock */.EZ]) {
            try {
                findings.push(...(await check(new project/* Project */.M(folder, workspace), git)));
            }
            catch (error) {
                if (!(error instanceof project/* Unreadable */.I))
                    throw error;
                if (!unreadable.has(error.message))
                    findings.push((0,finding/* problem */.CC)('lock-file', error.message, error.remedy ?? ''));
                unreadable.add(error.message);
            }
        }
    }
    return findings;
}
/** For a stage with `require-clean-checkout`: throws unless the checks pass. Call it before anything is built. */
async function requireCleanCheckout(context, stage) {
    const faults = [];
    for (const finding of await checkCheckout(context, stage)) {
        if (finding.status === 'ok')
            continue;
        // A folder that is not a git checkout does not count as a clean one.
        if (finding.status === 'problem' || finding.check === 'repository')
            faults.push(`${finding.message} ${finding.remedy}`);
        else
            context.reporter.warn(`${finding.message} ${finding.remedy}`);
    }
    if (faults.length > 0) {
        throw new errors/* SlipwayError */.GQ(`The stage ${stage.name} is deployed from a clean checkout only.`, faults.map((fault) => `- ${fault}`).join('\n'));
    }
}


/***/ }),

/***/ 64472:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IC: () => (/* binding */ checkComposerLock),
/* harmony export */   Mj: () => (/* binding */ checkComposerPackages),
/* harmony export */   jK: () => (/* binding */ COMPOSER_LOCK),
/* harmony export */   wA: () => (/* binding */ COMPOSER_JSON)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(27597);
/* harmony import */ var _finding_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23649);
/* harmony import */ var _finding_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(43725);





// PHP writes an empty map as [].
const links = zod__WEBPACK_IMPORTED_MODULE_3__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP()).catch({});
const origin = zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ reference: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().nullish() }).nullish();
const composerPackage = zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({
    name: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(),
    version: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(),
    source: origin,
    dist: origin,
    require: links,
    provide: links,
    replace: links,
    'install-path': zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().nullish(),
});
const packages = zod__WEBPACK_IMPORTED_MODULE_3__/* .array */ .YOg(composerPackage)
    .nullish()
    .transform((list) => list ?? []);
const config = zod__WEBPACK_IMPORTED_MODULE_3__/* .looseObject */ ._H3({ 'vendor-dir': zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().optional() }).catch({});
const COMPOSER_JSON = zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ require: links, provide: links, replace: links, config });
const COMPOSER_LOCK = zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ 'content-hash': zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().optional(), packages, 'packages-dev': packages });
/** Composer 1 writes the bare list. */
const INSTALLED = zod__WEBPACK_IMPORTED_MODULE_3__/* .union */ .KCZ([zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ packages }).transform((file) => file.packages), packages]);
/** The keys that a lock file's hash covers, in its order. */
const HASHED = [
    'config',
    'conflict',
    'extra',
    'minimum-stability',
    'name',
    'prefer-stable',
    'provide',
    'replace',
    'repositories',
    'require',
    'require-dev',
    'version',
];
/** JSON as it comes out of PHP's json_decode and json_encode. Keys are marked first, as JavaScript would sort numeric ones. */
function contentHash(text) {
    const marked = text.replace(/"(?:[^"\\]|\\.)*"(\s*:)?/g, (token, colon) => (colon ? `"=${token.slice(1)}` : token));
    const all = JSON.parse(marked);
    const platform = all['=config']?.['=platform'];
    all['=config'] = platform === undefined || platform === null ? undefined : { '=platform': platform };
    const isList = (value) => Object.keys(value).every((key, index) => key === `=${index}`);
    const json = JSON.stringify(Object.fromEntries(HASHED.map((key) => [`=${key}`, all[`=${key}`]])), (_, value) => value && typeof value === 'object' && isList(value) ? Object.values(value) : value)
        .replace(/"(?:[^"\\]|\\.)*"(:)?/g, (token, colon) => (colon ? `"${token.slice(2)}` : token))
        .replaceAll('/', '\\/')
        .replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('md5').update(json).digest('hex');
}
function checkComposerLock(project) {
    const expected = project.data('composer.json', zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(), contentHash);
    const hash = expected && project.data('composer.lock', COMPOSER_LOCK)?.['content-hash'];
    if (!hash)
        return [];
    const lock = project.shown('composer.lock');
    if (hash === expected)
        return [(0,_finding_js__WEBPACK_IMPORTED_MODULE_4__.ok)('lock-file', `${lock} is up to date.`)];
    return [
        (0,_finding_js__WEBPACK_IMPORTED_MODULE_4__/* .problem */ .CC)('lock-file', `${lock} is out of date: composer.json has changed since.`, 'Run "composer update" for the packages that changed, or "composer update --lock", and commit the result.'),
    ];
}
function reference({ source, dist }) {
    return source?.reference ?? dist?.reference ?? undefined;
}
async function drift(installed, locked, vendor, git) {
    if (!locked)
        return 'not in the lock file';
    if (installed.version !== locked.version)
        return `${installed.version}, locked at ${locked.version}`;
    if (reference(installed) !== reference(locked))
        return 'at another commit';
    const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(vendor, 'composer', installed['install-path'] ?? `../${installed.name}`);
    if (!locked.source?.reference || !(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, '.git')))
        return undefined;
    const [head, wanted] = (await git(folder, 'rev-parse', 'HEAD', `${locked.source.reference}^{commit}`))?.split('\n') ?? [];
    if (!head || head !== wanted)
        return 'checked out at another commit';
    return (await git(folder, 'status', '--porcelain', '--untracked-files=no')) ? 'edited' : undefined;
}
/** Work inside vendor/ runs here, but is gone wherever packages are installed from the lock file. */
async function checkComposerPackages(project, git) {
    const vendor = project.data('composer.json', COMPOSER_JSON)?.config['vendor-dir'] ?? 'vendor';
    const lock = project.data('composer.lock', COMPOSER_LOCK);
    const installed = lock && project.data((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(vendor, 'composer/installed.json'), INSTALLED);
    if (!lock || !installed)
        return [];
    const locked = new Map([...lock.packages, ...lock['packages-dev']].map((each) => [each.name, each]));
    const names = new Set(installed.map(({ name }) => name));
    const away = lock.packages.filter(({ name }) => !names.has(name)).map(({ name }) => `${name} (not installed)`);
    for (const each of installed) {
        const how = await drift(each, locked.get(each.name), (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(project.folder, vendor), git);
        if (how)
            away.push(`${each.name} (${how})`);
    }
    if (away.length === 0)
        return [(0,_finding_js__WEBPACK_IMPORTED_MODULE_4__.ok)('composer-packages', `${project.shown(vendor)} holds the locked packages.`)];
    return [
        (0,_finding_js__WEBPACK_IMPORTED_MODULE_4__/* .problem */ .CC)('composer-packages', `Composer packages differ from the lock file: ${(0,_finding_js__WEBPACK_IMPORTED_MODULE_5__/* .some */ .zN)(away)}.`, 'To keep work in a package, push it and run "composer update" for that package. Otherwise run "composer install".'),
    ];
}


/***/ }),

/***/ 23649:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $e: () => (/* binding */ warning),
/* harmony export */   CC: () => (/* binding */ problem),
/* harmony export */   ok: () => (/* binding */ ok)
/* harmony export */ });

function ok(check, message) {
    return { check, status: 'ok', message };
}
function warning(check, message, remedy) {
    return { check, status: 'warning', message, remedy };
}
function problem(check, message, remedy) {
    return { check, status: 'problem', message, remedy };
}


/***/ }),

/***/ 32296:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ readOnlyGit)
/* harmony export */ });
/* harmony import */ var _git_run_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96744);

/** Milliseconds for `git ls-remote`, the only command here that uses the network. */
const REMOTE_TIMEOUT = 15_000;
/** A git that neither refreshes the index nor asks for a password. */
function readOnlyGit(environment, signal) {
    return async (cwd, ...args) => {
        const limit = args[0] === 'ls-remote' ? AbortSignal.timeout(REMOTE_TIMEOUT) : signal;
        const { ok, stdout } = await (0,_git_run_js__WEBPACK_IMPORTED_MODULE_0__/* .runGit */ .E)(cwd, args, environment, AbortSignal.any([signal, limit]));
        signal.throwIfAborted();
        return ok && !limit.aborted ? stdout.trimEnd() : undefined;
    };
}


/***/ }),

/***/ 45795:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  doctor: () => (/* binding */ doctor)
});

// EXTERNAL MODULE: ./src/engine/connect.js + 2 modules
var connect = __webpack_require__(47505);
// EXTERNAL MODULE: ./src/engine/options.js
var engine_options = __webpack_require__(61151);
// EXTERNAL MODULE: ./src/engine/preflight.js
var preflight = __webpack_require__(69526);
// EXTERNAL MODULE: ./src/engine/shards.js
var shards = __webpack_require__(14968);
// EXTERNAL MODULE: ./src/engine/source-checks.js + 1 modules
var source_checks = __webpack_require__(67180);
// EXTERNAL MODULE: ./src/errors.js
var errors = __webpack_require__(33247);
// EXTERNAL MODULE: ./src/manifest/resolve/address.js
var address = __webpack_require__(3153);
// EXTERNAL MODULE: ./src/transfer/method.js
var method = __webpack_require__(51887);
// EXTERNAL MODULE: ./src/transfer/on-path.js
var on_path = __webpack_require__(15615);
// EXTERNAL MODULE: ./src/transfer/source.js + 2 modules
var transfer_source = __webpack_require__(74722);
// EXTERNAL MODULE: ./src/doctor/checkout.js + 1 modules
var doctor_checkout = __webpack_require__(65132);
// EXTERNAL MODULE: ./src/doctor/finding.js
var finding = __webpack_require__(23649);
// EXTERNAL MODULE: ./src/abortable.js
var abortable = __webpack_require__(29040);
// EXTERNAL MODULE: ./src/manifest/expressions/template.js
var template = __webpack_require__(32246);
// EXTERNAL MODULE: ./src/release/adopt.js + 1 modules
var adopt = __webpack_require__(89032);
// EXTERNAL MODULE: ./src/release/freeze.js + 1 modules
var release_freeze = __webpack_require__(78154);
// EXTERNAL MODULE: ./src/release/rescued.js
var release_rescued = __webpack_require__(18695);
// EXTERNAL MODULE: ./src/release/survey.js
var survey = __webpack_require__(4660);
// EXTERNAL MODULE: ./src/report/reporter.js
var reporter = __webpack_require__(15896);
// EXTERNAL MODULE: ./src/tasks/program.js
var program = __webpack_require__(47351);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/release/access.js
var access = __webpack_require__(72288);
// EXTERNAL MODULE: ./src/release/deploy-path.js + 2 modules
var deploy_path = __webpack_require__(98049);
// EXTERNAL MODULE: ./src/release/reply.js + 1 modules
var reply = __webpack_require__(30418);
// EXTERNAL MODULE: ./src/release/web-user.js + 1 modules
var web_user = __webpack_require__(96345);
// EXTERNAL MODULE: ./src/report/plain.js
var plain = __webpack_require__(43725);
// EXTERNAL MODULE: ./src/shell/quote.js
var quote = __webpack_require__(80115);
;// CONCATENATED MODULE: ./src/doctor/path-probes.js








/** Fewer free bytes than this are tight, whatever is deployed: tasks and the application write too. */
const COMFORTABLE = 100_000_000;
function writeAccessProbe(target) {
    return {
        script: (0,quote/* lines */.Mn)(deploy_path/* DEPLOY_PATH */.wX, (0,quote.sh) `write_access ${(0,quote/* path */.Ae)(target.path)}`),
        judge(answers) {
            const facts = new reply/* Facts */.At(answers.join('\n'));
            const [user, root = '', nearest] = ['user', 'root', 'nearest'].map((key) => facts.get(key));
            if (facts.get('open'))
                return [(0,finding.ok)('write-access', `${user} can ${nearest === root ? 'write to' : 'create'} ${root}.`)];
            const { message, remedy = '' } = facts.get('closed')
                ? (0,access/* closedError */.L)(root, facts)
                : {
                    message: `${user} cannot write to ${nearest}.`,
                    remedy: `As root, run: install -d -o ${user} ${(0,quote/* quote */.hD)(root)}`,
                };
            return [(0,finding/* problem */.CC)('write-access', message, remedy)];
        },
    };
}
/** Whether the web server can write where the manifest says that it must. An ACL names its user, so that needs no check. */
function writableProbes(target) {
    const { paths, mode, chmod } = target.writable;
    if (paths.length === 0 || mode === 'acl')
        return [];
    const coming = /[2367]$|[oa][ug]*[+=][rxX]*w/.test(chmod) ? 'drwxrwxrwx' : 'drwxrwxr-x';
    const calls = paths.map((name) => (0,quote.sh) `writable_path ${(0,quote/* path */.Ae)(target.path)} ${name} ${coming}`);
    const judge = (answers) => {
        const facts = new reply/* Facts */.At(answers.join('\n'));
        const closed = (0,web_user/* unwritableWarning */.ij)(facts);
        if (closed)
            return [(0,finding/* warning */.$e)('writable', closed.message, closed.remedy)];
        const seen = (0,web_user/* webUsers */.Z7)(facts).length > 0;
        const unseen = 'No web server was seen. To check that it can write to the writable paths, set writable.user.';
        return [(0,finding.ok)('writable', seen ? 'The web server can write to the writable paths.' : unseen)];
    };
    return [{ script: (0,quote/* lines */.Mn)(deploy_path/* DEPLOY_PATH */.wX, (0,web_user/* findWebUsers */.kB)(target), ...calls), judge }];
}
/** Tasks keep the login's umask. With a setgid deploy path, the group's rights are those that count. */
function umaskProbe(target) {
    return {
        script: (0,quote.sh) `say "$(umask)"; if [ -g ${(0,quote/* path */.Ae)(target.path)} ]; then say setgid; fi`,
        judge([mask = '', setgid]) {
            if ((Number.parseInt(mask, 8) & (setgid ? 0o050 : 0o005)) === 0)
                return [];
            const message = `Tasks run with umask ${mask}, so a web server of another user may be unable to read what they make.`;
            return [(0,finding/* warning */.$e)('umask', message, 'Start those tasks with "umask 022", or change the umask of the login.')];
        },
    };
}
/** The total and free columns of a line of `df -P`. */
function columns(line = '') {
    const [, total, free] = /\s(\d+)\s+\d+\s+(-?\d+)\s+\d+%/.exec(line) ?? [];
    return total ? { total: Number(total), free: Math.max(0, Number(free)) } : undefined;
}
/** `source` is unknown when the files are built later, or fetched by the node. */
function freeSpaceProbe(target, source) {
    const size = source?.entries.reduce((sum, entry) => sum + entry.size, 0) ?? 0;
    const remedy = 'Free some space, or lower keep.';
    return {
        script: (0,quote.sh) `free_space ${(0,quote/* path */.Ae)(target.path)}`,
        judge(answers) {
            const [blocks, inodes] = [columns(answers[0]), columns(answers[1])];
            if (!blocks)
                return [(0,finding/* warning */.$e)('free-space', 'df did not tell how much space is free.', 'Check it on the node.')];
            if (inodes?.total && inodes.free <= (source?.entries.length ?? 0)) {
                return [
                    (0,finding/* problem */.CC)('free-space', `The disk has room for only ${(0,plain/* count */.U9)(inodes.free, 'more file')}.`, 'Delete files, or lower keep.'),
                ];
            }
            const free = blocks.free * 1024;
            const message = `${(0,plain/* bytes */.ee)(free)} free${source ? `, and a release takes about ${(0,plain/* bytes */.ee)(size)}` : ''}.`;
            if (free <= size)
                return [(0,finding/* problem */.CC)('free-space', `Only ${message}`, remedy)];
            return [
                free < Math.max(2 * size, COMFORTABLE)
                    ? (0,finding/* warning */.$e)('free-space', `Only ${message}`, remedy)
                    : (0,finding.ok)('free-space', message),
            ];
        },
    };
}
/** A shared folder that is missing is made. A shared file has to come from somewhere. */
function sharedFilesProbe(target, source, tasks) {
    const files = target.shared.filter(({ kind, optional }) => kind === 'file' && !optional);
    const supplied = (name) => source?.entries.some((entry) => entry.path === name) ||
        tasks.some((task) => task.kind === 'upload' && external_node_path_.posix.normalize(task.upload.to) === name);
    return {
        script: (0,quote/* lines */.Mn)((0,quote.sh) `root=${(0,quote/* path */.Ae)(target.path)}`, ...files.map((file) => (0,quote.sh) `shared_file "$root"/shared/${file.at ?? file.path} "$root"/current/${file.path}`)),
        judge: (answers) => files.map(({ path: name }, index) => {
            if (answers[index] === 'there')
                return (0,finding.ok)('shared', `The shared file ${name} is there.`);
            if (supplied(name))
                return (0,finding.ok)('shared', `The shared file ${name} will come with the next deploy.`);
            return (0,finding/* warning */.$e)('shared', `The shared file ${name} is neither on the node nor among the files that are sent.`, `Create ${answers[index]}, or the release's link to it will lead nowhere.`);
        }),
    };
}

;// CONCATENATED MODULE: ./src/doctor/probes.sh
/* harmony default export */ const doctor_probes = (`# shellcheck shell=sh
# What doctor asks of a node. Each function answers with "say", and changes nothing.

# locate PATH: sets $nearest to the deploy path, or else to its closest parent that exists.
locate() {
  nearest=$1
  while [ ! -e "$nearest" ]; do nearest=\${nearest%/*}; nearest=\${nearest:-/}; done
}

# write_access PATH, after deploy-path.sh.
write_access() {
  locate "$1"
  say root "$1"; say nearest "$nearest"; say user "$(id -un)"
  cd "$nearest" || return
  if [ "$nearest" = "$1" ]; then refuse_closed . .slipway .slipway/lock .slipway/records releases shared; fi
  if [ -w . ]; then say open yes; fi
}

# free_space PATH. Other systems print other columns for -i.
free_space() {
  locate "$1"
  say "$(df -Pk "$nearest" | tail -n 1)"
  if [ "$(uname)" = Linux ]; then say "$(df -Pi "$nearest" | tail -n 1)"; fi
}

# shared_file KEPT LIVE. Another tool may have chosen the place under shared/, and then the live release's link leads there.
shared_file() {
  if [ -e "$1" ] || { [ -L "$2" ] && [ -e "$2" ]; }; then say there; else say "$1"; fi
}

# writable_path PATH NAME MODE, after web-user.sh. What is not there yet is described as a deploy will make it.
writable_path() {
  if [ -e "$1/current/$2" ]; then say_access "$2" "$1/current/$2"; return; fi
  locate "$1"
  read_mode "$nearest"
  : "\${mode:?}"
  say access "$2"
  [ -g "$nearest" ] || group=$(id -g)
  say access-listing "$3\${mode#??????????} 1 $(id -u) $group"
}

absent() {
  for program; do command -v "$program" >/dev/null || say "$program"; done
}

# sudo_rules USER SHELL…
sudo_rules() {
  say "$(id -un)"
  user=$1; shift
  if ! command -v sudo >/dev/null; then say absent
  elif sudo -n -u "$user" -- "$@" -c : >/dev/null; then say all
  else sudo -n -l | sed -n '/NOPASSWD/,$p' | while read -r rule; do say "$rule"; done; fi
}
`);

;// CONCATENATED MODULE: ./src/doctor/probe.js



const MARK = 'slipway-doctor';
/** All the probes as one script, so that a node costs one round trip. A probe that fails does not stop the rest. */
function combine(probes) {
    return (0,quote/* lines */.Mn)(reply/* SAY */.cf, (0,quote.sh) `set +e; say() { printf '\n%s\n' ${MARK}" $probe $*"; }`, (0,quote/* shellFile */.jI)(doctor_probes), ...probes.map(({ script }, index) => (0,quote/* lines */.Mn)((0,quote.sh) `probe=${index}; (`, script, (0,quote.sh) `) </dev/null 2>/dev/null`)), (0,quote.sh) `exit 0`);
}
/** Unmarked lines come from start-up files and from the programs that were asked. */
function judgeAll(probes, output) {
    const printed = output.split('\n');
    return probes.flatMap((probe, index) => {
        const start = `${MARK} ${index} `;
        return probe.judge(printed.filter((line) => line.startsWith(start)).map((line) => line.slice(start.length)));
    });
}

// EXTERNAL MODULE: ./src/processes/managers.js + 1 modules
var managers = __webpack_require__(46286);
// EXTERNAL MODULE: ./src/release/record.js
var record = __webpack_require__(97267);
;// CONCATENATED MODULE: ./src/doctor/process-probes.sh
/* harmony default export */ const process_probes = (`# shellcheck shell=sh
# What doctor asks about processes. Changes nothing.

# The places where "pm2 startup" leaves its mark, and the crontab, which needs no root.
say_boot() {
  for file in /etc/systemd/system/*.wants/pm2-"$(id -un)".service /etc/init.d/pm2* /usr/local/etc/rc.d/pm2*; do
    if [ -e "$file" ]; then say boots pm2; fi
  done
  if crontab -l | grep -q '^@reboot.*pm2.* resurrect'; then say boots pm2; fi
}

# say_way_to_sockets DEPLOY_PATH: the folders above the sockets that others cannot enter, and sockets that they cannot use.
say_way_to_sockets() {
  say root "$1"
  for socket in "$1"/current/.run/*.sock; do
    if [ -S "$socket" ] && [ -z "$(find "$socket" -perm -002)" ]; then say closed "$socket"; fi
  done
  folder=$1/current/.run
  until [ -z "$folder" ] || cd -P "$folder"; do folder=\${folder%/*}; done
  folder=$PWD
  while [ -n "\${folder#/}" ]; do
    [ -n "$(find "$folder" -prune -perm -001)" ] || say closed "$folder"
    folder=\${folder%/*}
  done
}
`);

;// CONCATENATED MODULE: ./src/doctor/process-probes.js






const wordsAfter = (answers, key) => answers.flatMap((line) => (line.startsWith(`${key} `) ? line.slice(key.length + 1) : []));
/** What a deploy would refuse is a problem. */
function asDeploy(check, step) {
    try {
        return step();
    }
    catch (error) {
        if (!(error instanceof errors/* SlipwayError */.GQ))
            throw error;
        return [(0,finding/* problem */.CC)(check, error.message, error.remedy ?? '')];
    }
}
function managerProbe({ processes, cron }) {
    return {
        script: (0,quote/* lines */.Mn)(managers/* FIND_MANAGER */.Wt, (0,quote/* shellFile */.jI)(process_probes), (0,quote.sh) `say_managers; say_boot`),
        judge(answers) {
            const node = { user: wordsAfter(answers, 'user')[0] ?? '', has: wordsAfter(answers, 'has') };
            const forProcesses = processes.flatMap((process) => asDeploy('processes', () => {
                const subject = `Process "${process.name}" runs under`;
                if ((0,managers/* chooseManager */.XY)(process, node) === 'systemd')
                    return [(0,finding.ok)('processes', `${subject} systemd, which lingers.`)];
                if (answers.includes('boots pm2'))
                    return [(0,finding.ok)('processes', `${subject} pm2, which starts at boot.`)];
                const remedy = `As ${node.user}, run "pm2 startup", and then the command that it prints.`;
                return [(0,finding/* warning */.$e)('processes', `${subject} pm2, but nothing was found that starts pm2 at boot.`, remedy)];
            }));
            const forCron = () => {
                (0,managers/* requireCrontab */.Ty)(node);
                return [(0,finding.ok)('cron', 'The crontab program is installed.')];
            };
            return [...forProcesses, ...(cron.length > 0 ? asDeploy('cron', forCron) : [])];
        },
    };
}
function socketProbe({ path: root, processes }) {
    return {
        script: (0,quote/* lines */.Mn)((0,quote/* shellFile */.jI)(process_probes), (0,quote.sh) `say_way_to_sockets ${(0,quote/* path */.Ae)(root)}`),
        judge: (answers) => asDeploy('socket', () => {
            const release = `${wordsAfter(answers, 'root')[0]}/releases/${(0,record/* newReleaseId */.Po)(new Date(), '0'.repeat(7), [])}`;
            for (const process of processes)
                (0,managers/* checkSocketPath */.Vy)(release, process);
            const closed = wordsAfter(answers, 'closed');
            if (closed.length === 0)
                return [(0,finding.ok)('socket', 'A web server of any user can reach the sockets.')];
            return [
                (0,finding/* warning */.$e)('socket', `A web server of another user may not reach the sockets: others are shut out of ${closed.join(', ')}.`, "Open each folder with chmod o+x and each socket with chmod o+w, or put the web server's user in its group."),
            ];
        }),
    };
}
/** To be run as a task would be, so that pm2 is looked for on the same PATH. */
function processProbes(settings) {
    const { processes, cron } = settings;
    return [
        ...(processes.length + cron.length > 0 ? [managerProbe(settings)] : []),
        ...(processes.some(({ listen }) => listen === 'socket') ? [socketProbe(settings)] : []),
    ];
}

// EXTERNAL MODULE: ./src/doctor/composer.js
var composer = __webpack_require__(64472);
// EXTERNAL MODULE: ./src/doctor/lock-files.js
var lock_files = __webpack_require__(93607);
// EXTERNAL MODULE: ./src/doctor/package-manager.js
var package_manager = __webpack_require__(15058);
// EXTERNAL MODULE: ./src/doctor/project.js
var doctor_project = __webpack_require__(1417);
;// CONCATENATED MODULE: ./src/doctor/requirements.js




const PROGRAMS = { php: ['php', 'composer'], node: ['node', 'npm', 'npx', 'pnpm', 'yarn'], ruby: ['ruby', 'bundle'] };
const PHP_BINARY = /\$\{\{\s*vars\.php\s*\}\}/g;
/** The checkout checks report a file that cannot be understood. */
function ifReadable(read) {
    try {
        return read();
    }
    catch (error) {
        if (error instanceof doctor_project/* Unreadable */.I)
            return undefined;
        throw error;
    }
}
function installers(task, app) {
    const { project, managers } = (0,package_manager/* installOf */.hQ)(task, app, app.source);
    const has = (file) => project.text(file) !== undefined;
    const runs = (tool, list) => task.tools.includes(tool) || (task.tools.includes('auto') && has(list));
    return [
        ...(runs('composer', 'composer.json') ? [has('composer.phar') ? 'php' : 'composer'] : []),
        ...(runs('bundler', 'Gemfile') ? ['bundle'] : []),
        // The checkout checks report a choice that cannot be made.
        ...managers.filter((manager) => typeof manager === 'string'),
    ];
}
/** The programs that a task needs. In a script, well-known ones that start a line count, until PATH may change. */
function programsOf(task, app) {
    if (task.if !== undefined || 'PATH' in task.env)
        return [];
    if (task.kind === 'dependencies')
        return installers(task, app);
    if (task.kind === 'make')
        return ['make'];
    if (task.kind !== 'run')
        return [];
    const [head = ''] = task.script.replace(PHP_BINARY, 'php').split(/^\s*(?:\.|source|eval)\s|PATH=/m);
    const known = Object.values(PROGRAMS).flat();
    return (head.match(/^[a-z]+(?= )/gm) ?? []).filter((word) => known.includes(word));
}
function composerNeeds(project) {
    const root = ifReadable(() => project.data('composer.json', composer/* COMPOSER_JSON */.wA));
    const locked = ifReadable(() => project.data('composer.lock', composer/* COMPOSER_LOCK */.jK))?.packages ?? [];
    const all = root ? [{ ...root, name: project.shown('composer.json') }, ...locked] : [];
    const standIns = new Set(all.flatMap((each) => Object.keys({ ...each.provide, ...each.replace })));
    const wanted = all
        .flatMap((each) => Object.keys(each.require))
        .filter((name) => name.startsWith('ext-') && !standIns.has(name));
    return {
        versions: all.flatMap(({ name, require }) => (require.php ? [{ range: require.php, askedBy: name }] : [])),
        extensions: [...new Set(wanted.map((name) => name.slice('ext-'.length).toLowerCase()))],
    };
}
function requirementsOf(app, workspace, tasks) {
    const project = new doctor_project/* Project */.M(app.source, workspace);
    const used = new Set(tasks.flatMap((task) => programsOf(task, app)));
    const composer = composerNeeds(project);
    const engine = ifReadable(() => project.data('package.json', lock_files/* PACKAGE_JSON */.QO))?.engines.node;
    const gemfile = project.text('Gemfile');
    const ruby = /^ruby +((?:["'][^"'#]+["'],? *)+)/m
        .exec(gemfile ?? '')?.[1]
        ?.replace(/["']/g, '')
        .replace(/[, ]+$/, '');
    const rubyFile = /^ruby\b.*\.ruby-version/m.test(gemfile ?? '')
        ? project.text('.ruby-version')?.match(/\d[\d.]*/)?.[0]
        : undefined;
    const asked = (range, file) => typeof range === 'string' ? [{ range, askedBy: project.shown(file) }] : [];
    const versions = {
        php: composer.versions,
        node: asked(engine, 'package.json'),
        ruby: asked(ruby ?? rubyFile, 'Gemfile'),
    };
    // Beside PHP or Ruby, a package.json is there to build assets.
    const otherLanguage = gemfile !== undefined || project.text('composer.json') !== undefined;
    const likely = {
        php: composer.versions.length + composer.extensions.length > 0,
        node: versions.node.length > 0 && !otherLanguage,
        ruby: versions.ruby.length > 0,
    };
    const runtimes = ['php', 'node', 'ruby']
        .map((name) => ({ name, certain: PROGRAMS[name].some((program) => used.has(program)), versions: versions[name] }))
        .filter(({ name, certain }) => certain || likely[name]);
    return {
        runtimes,
        phpExtensions: composer.extensions,
        programs: [...used].filter((program) => !(program in PROGRAMS)),
    };
}

// EXTERNAL MODULE: ./node_modules/semver/functions/satisfies.js
var satisfies = __webpack_require__(68011);
// EXTERNAL MODULE: ./node_modules/semver/ranges/valid.js
var ranges_valid = __webpack_require__(64737);
;// CONCATENATED MODULE: ./src/doctor/version-range.js


/** Composer's and Bundler's ranges in npm's notation. Their `~8.1` and `~> 3.1` allow the minor version to rise. */
function inNpmNotation(range) {
    return range
        .replace(/\s*\|+\s*/g, ' || ')
        .replace(/@\w+|-dev/g, '')
        .replaceAll(',', ' ')
        .replace(/~>?\s*(\d+\.\d+)(?![.\d])/g, '^$1')
        .replace(/(>|<=)\s*(\d+\.\d+)(?![.\d])/g, '$1$2.0');
}
/** Whether the version is in the range, or `undefined` if the range is not understood. */
function allows(runtime, range, version) {
    const valid = ranges_valid(runtime === 'node' ? range : inNpmNotation(range));
    return valid === null ? undefined : satisfies(version, valid);
}

;// CONCATENATED MODULE: ./src/doctor/runtime-probes.js



const TITLES = { php: 'PHP', node: 'Node.js', ruby: 'Ruby' };
/** The arguments that make each runtime print its version after a mark, as PHP may warn first. PHP adds its extensions. */
const QUESTIONS = {
    php: ['-r', 'echo "version=", PHP_VERSION, ",", implode(",", get_loaded_extensions());'],
    node: ['-p', '"version=" + process.versions.node'],
    ruby: ['-e', 'print "version=", RUBY_VERSION'],
};
const PATH_REMEDY = 'For a program that works when you log in, add its folder to path-prefix, or set "shell: bash -l".';
function judgeVersion({ name, certain, versions }, version) {
    const title = `${TITLES[name]} ${version}`;
    const unmet = versions.filter(({ range }) => allows(name, range, version) === false);
    const unclear = versions.find(({ range }) => allows(name, range, version) === undefined);
    if (unmet.length > 0) {
        const asked = (0,plain/* some */.zN)(unmet.map(({ range, askedBy }) => `${askedBy} asks for ${range}`), 3);
        const choose = name === 'php' ? 'name its binary in vars.php' : 'put its folder in path-prefix';
        return (certain || name === 'php' ? finding/* problem */.CC : finding/* warning */.$e)('runtime', `${title} does not fit: ${asked}.`, `Install a version that fits, and ${choose}.`);
    }
    if (unclear) {
        return (0,finding/* warning */.$e)('runtime', `${title} was not compared with "${unclear.range}" of ${unclear.askedBy}.`, 'Compare them by eye.');
    }
    return (0,finding.ok)('runtime', versions.length > 0 ? `${title} is a version that the project allows.` : `${title} is installed.`);
}
function judgeExtensions(wanted, loaded, version) {
    const present = loaded.map((name) => name.toLowerCase().replaceAll(' ', '-'));
    const missing = wanted.filter((name) => !present.includes(name));
    if (missing.length === 0)
        return (0,finding.ok)('php-extensions', `PHP has the extensions that the project asks for: ${(0,plain/* some */.zN)(wanted)}.`);
    const example = `php${version.split('.', 2).join('.')}-NAME`;
    return (0,finding/* problem */.CC)('php-extensions', `PHP lacks extensions: ${missing.join(', ')}.`, `Install and enable them. On Debian and Ubuntu, most are packaged as ${example}.`);
}
function runtimeProbe(runtime, { phpExtensions }, target) {
    const { name, certain } = runtime;
    const program = name === 'php' ? (target.vars.php ?? name) : name;
    return {
        script: (0,quote.sh) `say "$(${(0,quote/* path */.Ae)(program)} ${QUESTIONS[name]} | sed -n 's/^version=//p')"`,
        judge([answer = '']) {
            const [printed = '', ...extensions] = answer.split(',');
            const version = /^\d+\.\d+\.\d+/.exec(printed)?.[0];
            if (!version) {
                const message = `${TITLES[name]} was not found as "${program}"`;
                if (certain)
                    return [(0,finding/* problem */.CC)('runtime', `${message}, and a task needs it.`, `Install it. ${PATH_REMEDY}`)];
                return [
                    (0,finding/* warning */.$e)('runtime', `${message}, so its version was not checked.`, `Install it if the application runs on it. ${PATH_REMEDY}`),
                ];
            }
            const more = name === 'php' && phpExtensions.length > 0 ? [judgeExtensions(phpExtensions, extensions, version)] : [];
            return [judgeVersion(runtime, version), ...more];
        },
    };
}

;// CONCATENATED MODULE: ./src/doctor/sudo-probes.js



/** Parts of the names that these services have on different systems. */
const SPELLINGS = { 'php-fpm': ['fpm'], apache: ['apache', 'httpd'] };
/** A service task needs a rule for its one command only. That cannot be tried without reloading, so it is looked for. */
function judgeRules(tasks, rules, login) {
    const services = [...new Set(tasks.flatMap((task) => (task.kind === 'service' ? task.services : [])))];
    const named = (service) => (SPELLINGS[service] ?? [service]).some((part) => rules.some((rule) => rule.includes(part)));
    const unnamed = services.filter((service) => !named(service));
    if (unnamed.length === 0)
        return (0,finding.ok)('sudo', `sudo has a rule without a password for ${services.join(', ')}.`);
    return (0,finding/* warning */.$e)('sudo', `No sudo rule of ${login} without a password names ${unnamed.join(', ')}.`, 'Unless a wider rule covers it, add one with visudo. "sudo -l" lists them.');
}
function sudoProbe(user, tasks, { shell }) {
    const names = [...new Set(tasks.map(({ name }) => `"${name}"`))].join(', ');
    const servicesOnly = tasks.every(({ kind }) => kind === 'service');
    return {
        script: (0,quote.sh) `sudo_rules ${user} ${shell}`,
        judge([login = '', ...rules]) {
            if (rules[0] === 'absent')
                return [(0,finding/* problem */.CC)('sudo', `sudo is not installed. It is needed by ${names}.`, 'Install it.')];
            if (rules[0] === 'all')
                return [(0,finding.ok)('sudo', `sudo lets ${login} become ${user} without a password.`)];
            if (servicesOnly && rules.length > 0)
                return [judgeRules(tasks, rules, login)];
            const rule = `${login} ALL=(${user}) NOPASSWD: ${servicesOnly ? '/usr/bin/systemctl reload SERVICE' : 'ALL'}`;
            const message = `sudo does not let ${login} become ${user} without a password. That is needed by ${names}.`;
            return [(0,finding/* problem */.CC)('sudo', message, `Add a rule with visudo: ${rule}`)];
        },
    };
}
/** A probe for each user that tasks become, except those whose name is known only during a run. */
function sudoProbes(tasks, target) {
    const users = new Set(tasks.flatMap(({ sudo }) => (sudo === undefined || (0,template/* hasExpression */.xS)(sudo) ? [] : [sudo])));
    return [...users].map((user) => sudoProbe(user, tasks.filter(({ sudo }) => sudo === user), target));
}

// EXTERNAL MODULE: ./src/doctor/target-tasks.js
var target_tasks = __webpack_require__(71212);
// EXTERNAL MODULE: ./src/shell/prefix-path.js
var prefix_path = __webpack_require__(29251);
;// CONCATENATED MODULE: ./src/doctor/tool-probes.js





/** What Slipway's own scripts call. */
const BASIC = [
    'cat',
    'chmod',
    'cp',
    'cut',
    'date',
    'find',
    'grep',
    'id',
    'ln',
    'ls',
    'mkdir',
    'mv',
    'readlink',
    'rm',
    'sed',
    'sleep',
    'sort',
    'tr',
    'uniq',
    'wc',
    'xargs',
];
const TRANSFER = { auto: ['tar', 'gzip'], tar: ['tar', 'gzip'], rsync: ['rsync'], git: ['git'], svn: ['svn'] };
function absent(programs) {
    return (0,quote.sh) `absent ${programs}`;
}
/** `rsyncHere` is whether the machine that Slipway runs on has it. */
function basicToolsProbe(target, rsyncHere) {
    const { transfer, writable } = target;
    const acl = writable.mode === 'acl' && writable.paths.length > 0 ? ['setfacl'] : [];
    return {
        script: (0,method/* sendsFiles */.x)(target)
            ? absent([...new Set([...BASIC, ...acl, ...TRANSFER[transfer], 'rsync'])])
            : (0,quote/* lines */.Mn)(absent([...BASIC, ...acl]), (0,quote.sh) `( ${(0,quote/* lines */.Mn)((0,prefix_path/* prefixPath */.c)(target.pathPrefix), absent(TRANSFER[transfer]))} )`),
        judge(lacking) {
            const rsync = rsyncHere && !lacking.includes('rsync');
            const needed = [...BASIC, ...acl, ...(transfer === 'auto' && rsync ? [] : TRANSFER[transfer])];
            const missing = needed.filter((program) => lacking.includes(program));
            if (missing.length > 0) {
                return [
                    (0,finding/* problem */.CC)('tools', `Not found on the node: ${missing.join(', ')}.`, 'Install them where a command run over SSH finds them. path-prefix is only for tasks, git and svn.'),
                ];
            }
            if (transfer === 'rsync' && !rsync) {
                return [
                    (0,finding/* problem */.CC)('tools', 'transfer is rsync, but this machine has no rsync.', 'Install it, or set transfer: auto.'),
                ];
            }
            const whole = transfer === 'auto' && !rsync ? ' Without rsync on both ends, a changed file is sent whole.' : '';
            return [(0,finding.ok)('tools', `The tools that Slipway needs are there.${whole}`)];
        },
    };
}
function taskToolsProbe(programs) {
    return {
        script: absent(programs),
        judge: (missing) => [
            missing.length === 0
                ? (0,finding.ok)('tools', `Tasks find ${programs.join(', ')}.`)
                : (0,finding/* problem */.CC)('tools', `Tasks need, and do not find: ${missing.join(', ')}.`, `Install what is missing. ${PATH_REMEDY}`),
        ],
    };
}

;// CONCATENATED MODULE: ./src/doctor/node.js


















function failure(check, fallback) {
    return (error) => {
        if (error instanceof errors/* Cancelled */.cJ)
            throw error;
        const { message, remedy } = (0,errors/* asSlipwayError */.I7)(error);
        return [(0,finding/* problem */.CC)(check, message, remedy ?? fallback)];
    };
}
/** Runs probes as a task would run: in the target's shell, with its PATH. */
async function asTask(shell, { settings, label }, probes, signal) {
    const { stdout } = await (0,program/* runProgram */.mB)((0,program/* withoutLock */.OY)(shell), {
        ...{ script: combine(probes), shell: settings.shell, pathPrefix: settings.pathPrefix, local: settings.node.local },
        env: Object.fromEntries(Object.entries(settings.env).filter(([, value]) => !(0,template/* hasExpression */.xS)(value))),
        ...{ sudo: undefined, cwd: '/', capture: true, quiet: true, label, reporter: new reporter/* Reporter */.a([]), signal },
    });
    return judgeAll(probes, stdout);
}
async function layout(target, stage) {
    const [, rescued] = await Promise.all([target.survey(), (0,release_rescued/* measureRescued */.Kt)(target)]);
    (0,survey/* checkLayout */.HX)(target.found, stage);
    (0,adopt/* refuseOtherLocks */.tb)(target.found);
    const [site, freeze] = [(0,survey/* siteWarning */._d)(target.found), (0,release_freeze/* freezeOf */.LM)(target.found)];
    const lift = `To deploy again, run: slipway unfreeze ${stage.name}`;
    const tidy = 'Take what you need, and delete the rest.';
    return [
        ...(rescued === undefined ? [] : [(0,finding/* warning */.$e)('rescued', (0,release_rescued/* describeRescued */.z2)(target.found.root, rescued), tidy)]),
        ...(site ? [(0,finding/* warning */.$e)('layout', site.message, site.remedy)] : []),
        ...(freeze ? [(0,finding/* warning */.$e)('layout', `Frozen ${(0,release_freeze/* describeFreeze */.LU)(freeze)}`, lift)] : []),
    ];
}
async function examine(target, { stage, workspace, source, rsyncHere, signal }) {
    const { settings } = target;
    const tasks = (0,target_tasks/* tasksOn */.O)(stage, settings);
    const needs = requirementsOf(settings.app, workspace, tasks);
    const own = [
        basicToolsProbe(settings, rsyncHere),
        writeAccessProbe(settings),
        ...writableProbes(settings),
        freeSpaceProbe(settings, source),
        sharedFilesProbe(settings, source, tasks),
        ...sudoProbes(tasks, settings),
    ];
    const forTasks = [
        ...(tasks.length > 0 ? [umaskProbe(settings)] : []),
        ...(needs.programs.length > 0 ? [taskToolsProbe(needs.programs)] : []),
        ...needs.runtimes.map((runtime) => runtimeProbe(runtime, needs, settings)),
        ...processProbes(settings),
    ];
    // The three scripts are sent together, so none waits for the reply to another.
    const shell = await target.link.shell();
    const [reply, ...others] = await Promise.all([
        shell.ask(combine(own)),
        layout(target, stage).catch(failure('layout', 'Look at the deploy path on the node.')),
        forTasks.length > 0
            ? asTask(shell, target, forTasks, signal).catch(failure('tools', 'Check the shell setting.'))
            : [],
    ]);
    return [
        (0,finding.ok)('login', settings.node.local ? 'This machine needs no login.' : 'The login works.'),
        ...judgeAll(own, reply.stdout),
        ...others.flat(),
    ];
}
/** Looks at one target without a lock, and without writing anything. */
function checkNode(target, visit) {
    return (0,abortable/* abortable */.Z)(examine(target, visit), visit.signal).catch(failure('login', 'Check the link to the node, and try again.'));
}

;// CONCATENATED MODULE: ./src/doctor/index.js













/** The files that would be sent, as far as they are there before a build. */
async function listSources(context, stage, targets) {
    const sources = new Map();
    const findings = [];
    for (const app of new Set(targets.filter(method/* sendsFiles */.x).map(({ app }) => app))) {
        try {
            const source = await transfer_source/* Source */.k.list(app, [], context.signal);
            sources.set(app, source);
            const ofApp = targets.filter((target) => target.app === app);
            for (const { refuse, message, remedy } of await (0,source_checks/* concernsOf */.L9)(context, source, ofApp)) {
                findings.push((refuse && !(0,shards/* mayBuild */.U6)(stage) ? finding/* problem */.CC : finding/* warning */.$e)('source', message, remedy));
            }
        }
        catch (error) {
            if (!(error instanceof errors/* SlipwayError */.GQ) || error instanceof errors/* Cancelled */.cJ)
                throw error;
            if (!(0,shards/* mayBuild */.U6)(stage))
                findings.push((0,finding/* problem */.CC)('source', error.message, error.remedy ?? ''));
        }
    }
    return { sources, findings };
}
async function checkModules(workspace, stage, targets) {
    try {
        await (0,preflight/* requireModules */.hG)(workspace, stage, targets, (0,preflight/* releaseEvents */.v6)());
        return [];
    }
    catch (error) {
        if (!(error instanceof errors/* SlipwayError */.GQ))
            throw error;
        return [((0,shards/* mayBuild */.U6)(stage) ? finding/* warning */.$e : finding/* problem */.CC)('modules', error.message, error.remedy ?? '')];
    }
}
/** Checks the checkout and every node, changing nothing. What is wrong is a finding, not an error. */
async function doctor(context, stage, options = {}) {
    const { workspace, signal } = context;
    const targets = (0,engine_options/* targetsFor */.Y)(stage, options);
    const connected = (0,connect/* connectNodes */.oM)(context, stage, targets);
    try {
        const { sources, findings: unlisted } = await listSources(context, stage, targets);
        const visit = { stage, workspace, signal, rsyncHere: (0,on_path/* isOnPath */.j)('rsync', context.environment) };
        const [local, ...nodes] = await Promise.all([
            (0,doctor_checkout/* checkCheckout */.j)(context, stage),
            ...connected.targets.map(async (target) => {
                const { node, app, path } = target.settings;
                return {
                    name: target.label,
                    host: node.host,
                    address: (0,address/* addressOf */.ci)(node),
                    path,
                    findings: await checkNode(target, { ...visit, source: sources.get(app) }),
                };
            }),
        ]);
        const checkout = [...local, ...unlisted, ...(await checkModules(workspace, stage, targets))];
        const all = [...checkout, ...nodes.flatMap(({ findings }) => findings)];
        const ok = all.every(({ status }) => status !== 'problem');
        return context.reporter.redactor.redactData({ stage: stage.name, ok, checkout, nodes });
    }
    finally {
        connected.close();
    }
}


/***/ }),

/***/ 93607:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EZ: () => (/* binding */ checkBundlerLock),
/* harmony export */   QO: () => (/* binding */ PACKAGE_JSON),
/* harmony export */   i6: () => (/* binding */ checkJavaScriptLocks)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38815);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(27597);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(49567);
/* harmony import */ var _tasks_kinds_project_package_manager_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(98327);
/* harmony import */ var _finding_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(23649);
/* harmony import */ var _finding_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(43725);
/* harmony import */ var _package_manager_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(15058);





const GROUPS = ['dependencies', 'devDependencies', 'optionalDependencies'];
const grouped = (entry) => {
    const group = zod__WEBPACK_IMPORTED_MODULE_3__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(), entry).default({});
    return zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ dependencies: group, devDependencies: group, optionalDependencies: group });
};
const ranges = zod__WEBPACK_IMPORTED_MODULE_3__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_3__/* .unknown */ .L5J()).catch({});
const PACKAGE_JSON = grouped(zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP()).extend({
    engines: ranges,
    peerDependencies: ranges,
    resolutions: ranges,
});
const NPM_LOCK = zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ packages: zod__WEBPACK_IMPORTED_MODULE_3__/* .looseObject */ ._H3({ '': grouped(zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP()).optional() }).optional() });
const pnpmProject = grouped(zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ specifier: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP() })
    .transform(({ specifier }) => specifier)
    .or(zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP()));
const PNPM_LOCK = pnpmProject.extend({
    lockfileVersion: zod__WEBPACK_IMPORTED_MODULE_4__/* .number */ .ai(),
    overrides: ranges,
    importers: zod__WEBPACK_IMPORTED_MODULE_3__/* .looseObject */ ._H3({ '.': pnpmProject.optional() }).optional(),
});
const flat = (file) => Object.assign({}, ...GROUPS.map((group) => file[group]));
function differences(wanted, locked, overridden = {}) {
    const [ours, theirs] = [flat(wanted), flat(locked)];
    const names = Object.keys({ ...ours, ...theirs }).filter((name) => !(name in overridden));
    // A peer dependency may be locked without being listed in a group.
    return names.filter((name) => ours[name] !== theirs[name] && (name in ours || !(name in wanted.peerDependencies)));
}
const npm = (project, lock, wanted) => {
    const locked = project.data(lock, NPM_LOCK)?.packages?.[''];
    return locked && differences(wanted, locked);
};
const pnpm = (project, lock, wanted) => {
    // The project's own document is the last one.
    const lastDocument = (text) => (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseAllDocuments */ .hR)(text).at(-1)?.toString() ?? '');
    const locked = project.data(lock, PNPM_LOCK, lastDocument);
    if (!locked || locked.lockfileVersion < 6)
        return undefined;
    return differences(wanted, locked.importers?.['.'] ?? locked, locked.overrides);
};
const yarn = (project, lock, wanted) => {
    const headings = project.text(lock)?.match(/^[^\s#].*(?=:\r?$)/gm);
    const locked = new Set(headings?.flatMap((line) => line.replaceAll('"', '').replaceAll('@npm:', '@').split(', ')));
    // Only plain version ranges keep their spelling in every Yarn. Workspaces have no entry in Yarn 1.
    if (!headings || /"workspaces"\s*:/.test(project.text('package.json') ?? ''))
        return undefined;
    const plain = Object.entries(flat(wanted)).filter(([name, range]) => !/[:/]/.test(range) && !(name in wanted.resolutions));
    return plain.filter(([name, range]) => !locked.has(`${name}@${range}`)).map(([name]) => name);
};
const COMPARISONS = { npm, pnpm, yarn };
function verdict(lock, stale, command) {
    if (!stale)
        return [];
    if (stale.length === 0)
        return [(0,_finding_js__WEBPACK_IMPORTED_MODULE_5__.ok)('lock-file', `${lock} is up to date.`)];
    return [
        (0,_finding_js__WEBPACK_IMPORTED_MODULE_5__/* .problem */ .CC)('lock-file', `${lock} is out of date: it disagrees about ${(0,_finding_js__WEBPACK_IMPORTED_MODULE_6__/* .some */ .zN)(stale)}.`, `Run "${command}", and commit the result.`),
    ];
}
/** Looks at the lock files that a deploy would install from. Where that is not known, at all of them. */
function checkJavaScriptLocks(project, installs) {
    const wanted = project.data('package.json', PACKAGE_JSON);
    if (!wanted)
        return [];
    const picked = installs.flatMap((install) => (install.project.folder === project.folder ? install.managers : []));
    const refusal = picked.find((manager) => typeof manager !== 'string');
    if (refusal)
        return [(0,_finding_js__WEBPACK_IMPORTED_MODULE_5__/* .problem */ .CC)('lock-file', refusal.message, refusal.remedy ?? '')];
    const declared = (0,_package_manager_js__WEBPACK_IMPORTED_MODULE_2__/* .declaredManager */ .w)(project);
    const isUsed = (manager) => picked.length > 0 ? picked.includes(manager) : manager === (declared ?? manager);
    return _tasks_kinds_project_package_manager_js__WEBPACK_IMPORTED_MODULE_1__/* .PACKAGE_MANAGERS */ .Ab.filter(isUsed).flatMap((manager) => _tasks_kinds_project_package_manager_js__WEBPACK_IMPORTED_MODULE_1__/* .LOCK_FILES */ .Cv[manager].flatMap((lock) => verdict(project.shown(lock), COMPARISONS[manager](project, lock, wanted), `${manager} install`)));
}
/** A Gemfile is a program, so this only notices gems that it names outside any block or condition. */
function checkBundlerLock(project) {
    const [gemfile, lock] = [project.text('Gemfile'), project.text('Gemfile.lock')];
    if (gemfile === undefined || lock === undefined)
        return [];
    const locked = new Set(lock.match(/(?<=^ {2})[\w.-]+/gm));
    const named = gemfile.match(/(?<=^gem +["'])[\w.-]+(?=["'](?!.* (if|unless) ))/gm) ?? [];
    return verdict(project.shown('Gemfile.lock'), named.filter((name) => !locked.has(name)), 'bundle install');
}


/***/ }),

/***/ 15058:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ur: () => (/* binding */ installsOf),
/* harmony export */   dM: () => (/* binding */ managerOf),
/* harmony export */   hQ: () => (/* binding */ installOf),
/* harmony export */   w: () => (/* binding */ declaredManager)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(33247);
/* harmony import */ var _tasks_kinds_project_package_manager_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(98327);
/* harmony import */ var _transfer_excludes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(39737);
/* harmony import */ var _project_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1417);
/* harmony import */ var _target_tasks_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(71212);






const declaredManager = (project) => _tasks_kinds_project_package_manager_js__WEBPACK_IMPORTED_MODULE_2__/* .PACKAGE_MANAGERS */ .Ab.find((manager) => new RegExp((0,_tasks_kinds_project_package_manager_js__WEBPACK_IMPORTED_MODULE_2__/* .declaration */ .HK)(manager)).test(project.text('package.json') ?? ''));
/** What `dependencies: javascript` would pick in a folder, or why it would refuse. */
function managerOf(project, isSent = (_file) => true) {
    const has = (file) => isSent(file) && project.text(file) !== undefined;
    try {
        return (0,_tasks_kinds_project_package_manager_js__WEBPACK_IMPORTED_MODULE_2__/* .pickPackageManager */ .$O)((manager, sign) => sign === 'declared' ? manager === declaredManager(project) : _tasks_kinds_project_package_manager_js__WEBPACK_IMPORTED_MODULE_2__/* .LOCK_FILES */ .Cv[manager].some(has));
    }
    catch (error) {
        if (error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .SlipwayError */ .GQ)
            return error;
        throw error;
    }
}
/** The JavaScript package managers that a task would run. */
function installOf(task, app, workspace) {
    const cwd = task.cwd?.replace(/^\$\{\{\s*app\.source\s*\}\}/, () => app.source) ?? '.';
    const project = new _project_js__WEBPACK_IMPORTED_MODULE_4__/* .Project */ .M((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(task.on === 'node' ? app.source : workspace, cwd), workspace);
    const rules = task.on === 'node' && !(0,node_path__WEBPACK_IMPORTED_MODULE_0__.isAbsolute)(cwd) ? (0,_transfer_excludes_js__WEBPACK_IMPORTED_MODULE_3__/* .excludeRules */ .k)(app) : undefined;
    const managers = task.tools.flatMap((tool) => {
        if (tool === 'composer' || tool === 'bundler')
            return [];
        if (tool === 'auto' && project.text('package.json') === undefined)
            return [];
        if (tool !== 'auto' && tool !== 'javascript')
            return tool;
        return managerOf(project, (file) => !rules?.ignores(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(cwd, file)));
    });
    return { project, managers };
}
function installsOf(stage, workspace) {
    return stage.targets.flatMap((target) => (0,_target_tasks_js__WEBPACK_IMPORTED_MODULE_5__/* .hookedTasks */ .X)(stage, target).flatMap((task) => task.kind === 'dependencies' ? installOf(task, target.app, workspace) : []));
}


/***/ }),

/***/ 1417:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ Unreadable),
/* harmony export */   M: () => (/* binding */ Project)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(33247);



/** A file of the project that is there, and is not what its name says. */
class Unreadable extends _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .SlipwayError */ .GQ {
}
/** A folder that may hold the files of package managers. */
class Project {
    folder;
    #workspace;
    constructor(folder, workspace) {
        this.folder = folder;
        this.#workspace = workspace;
    }
    /** The file's path from the workspace, for messages. */
    shown(name) {
        return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(this.#workspace, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.folder, name));
    }
    text(name) {
        try {
            return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.folder, name), 'utf8').replace(/^\uFEFF/, '');
        }
        catch {
            return undefined;
        }
    }
    data(name, shape, parse = JSON.parse) {
        const text = this.text(name);
        try {
            return text === undefined ? undefined : shape.parse(parse(text));
        }
        catch {
            throw new Unreadable(`${this.shown(name)} cannot be understood.`, 'Look for a syntax error or a merge conflict in it.');
        }
    }
}


/***/ }),

/***/ 71212:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ tasksOn),
/* harmony export */   X: () => (/* binding */ hookedTasks)
/* harmony export */ });
/* harmony import */ var _manifest_resolve_targets_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91391);
/* harmony import */ var _tasks_part_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10234);


function flatten(task, target) {
    if (task.kind !== 'steps')
        return [task];
    const steps = task.steps.filter((step) => (0,_manifest_resolve_targets_js__WEBPACK_IMPORTED_MODULE_0__/* .hasRole */ .h)(target.node, step.roles));
    return steps.flatMap((step) => flatten({ ...(0,_tasks_part_js__WEBPACK_IMPORTED_MODULE_1__/* .asPartOf */ .d)(task, step), if: step.if ?? task.if }, target));
}
function runsOnNode(task) {
    return 'on' in task ? task.on === 'node' : ['run', 'service', 'upload'].includes(task.kind);
}
/** The tasks of the stage's hooks that may run for this target, on its node or on the runner. */
function hookedTasks(stage, target) {
    return [...stage.hooks.values()].flat().flatMap(({ task, apps }) => {
        const targets = stage.targets.filter((each) => apps.includes(each.app) && (0,_manifest_resolve_targets_js__WEBPACK_IMPORTED_MODULE_0__/* .hasRole */ .h)(each.node, task.roles));
        return targets.slice(0, task.once ? 1 : undefined).includes(target) ? flatten(task, target) : [];
    });
}
const tasksOn = (stage, target) => hookedTasks(stage, target).filter(runsOnNode);


/***/ })

};
