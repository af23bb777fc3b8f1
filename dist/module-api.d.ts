/** What may stand in a script. Each becomes text, never code; a list becomes words side by side. */
export type Value = string | number | boolean | readonly (string | number)[];
export interface RunOptions {
    /** The folder to run in, relative to the usual one. */
    readonly cwd?: string;
    /** The user to run as, or `false` for the login user. The default is the task's `sudo`. */
    readonly sudo?: string | false;
    /** Given to the script on standard input. */
    readonly input?: string;
    /** Keep standard output out of the log. */
    readonly quiet?: boolean;
    /** Resolve with a non-zero status instead of rejecting. */
    readonly allowFailure?: boolean;
}
export interface RunResult {
    readonly status: number;
    /** Without the line breaks at its end. */
    readonly stdout: string;
}
/** A template tag: run`ls ${folder}`, or run({ quiet: true })`ls ${folder}`. */
export interface Run {
    (script: TemplateStringsArray, ...values: Value[]): Promise<RunResult>;
    (options: RunOptions): Run;
}
export type Upload = ({
    readonly from: string;
} | {
    readonly text: string;
}) & {
    /** A path in the release. */
    readonly to: string;
    /** Octal digits, such as `'640'`. The default is 600 for text, else that of the local file. */
    readonly mode?: string;
};
export interface Node {
    readonly name: string;
    readonly host: string;
    readonly roles: readonly string[];
    /** Runs a script on the node, in the release folder. */
    readonly run: Run;
    /** Puts a local file or folder, or text, into the release. */
    upload(upload: Upload): Promise<void>;
}
type Strings = Readonly<Record<string, string>>;
/** What `${{ … }}` reads in a manifest. What is not known is the empty string. */
export interface Context {
    readonly app: {
        readonly name: string;
        readonly source: string;
    };
    readonly stage: {
        readonly name: string;
        readonly url: string;
    };
    readonly release: {
        readonly id: string;
        readonly path: string;
        readonly previous: string;
    };
    readonly paths: Readonly<Record<'root' | 'current' | 'previous' | 'shared' | 'workspace', string>>;
    readonly git: Readonly<Record<'sha' | 'branch' | 'message' | 'actor' | 'changelog', string>>;
    readonly pr: {
        readonly number: number | string;
        readonly branch: string;
        readonly slug: string;
    };
    readonly vars: Strings;
    readonly env: Strings;
    readonly args: Readonly<Record<string, string | number | boolean>>;
    readonly tasks: Strings;
}
export interface Slipway {
    /** The task's `with`. */
    readonly inputs: Strings;
    readonly context: Context;
    /** The node that this call is for. With `on: runner`, the first of `nodes`. */
    readonly node: Node;
    /** With `on: runner`, every node that the task applies to. Otherwise `node` alone. */
    readonly nodes: readonly Node[];
    /** Aborted when the run is cancelled or the task times out. */
    readonly signal: AbortSignal;
    /** Runs a script where Slipway runs. */
    readonly local: Run;
    log(text: string): void;
    warn(text: string): void;
    /** Keeps a secret out of the log and out of notices from now on. */
    mask(secret: string): void;
    /** Runs a named task with its hooks, and resolves to what it captured. */
    task(name: string, args?: Strings): Promise<string | undefined>;
    /** Runs the hooks of an event. */
    fire(event: string): Promise<void>;
    /** Fails the task with this message. */
    halt(message: string, remedy?: string): never;
}
/** A module's default export. What it returns is what `capture` keeps: text as it is, anything else as JSON. */
export type TaskModule = (slipway: Slipway) => unknown;
export {};
