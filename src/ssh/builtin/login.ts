import type { AnyAuthMethod, Prompt } from 'ssh2';
import { ConnectionError, messageOf } from '../../errors.js';
import { describeKey } from '../keyring.js';
import { describe, type Hop } from '../route.js';
import type { Identity } from './identities.js';

function methodOf(identity: Identity): string {
  return identity.type.startsWith('agent') ? 'publickey' : identity.type;
}

/** Leads one connection through its identities, and remembers enough to explain a refusal. */
export class Login {
  readonly #hop: Hop;
  readonly #waiting: Identity[];
  readonly #notes = new Set<string>();
  readonly #offered = new Set<string>();
  #current: Identity | undefined;
  #accepted: readonly string[] | undefined;
  #wantsMore = false;

  constructor(hop: Hop, identities: readonly Identity[]) {
    this.#hop = hop;
    this.#waiting = [...identities];
  }

  get started(): boolean {
    return this.#current !== undefined;
  }

  /** The server's answer to a try that did not end the login. */
  answered(accepted: readonly string[], partialSuccess: boolean): void {
    this.#accepted = accepted;
    this.#wantsMore ||= partialSuccess;
    // A method that the server was not ready for may be its second step.
    const current = this.#current;
    if (
      current &&
      current.type !== 'none' &&
      !partialSuccess &&
      !accepted.includes(methodOf(current)) &&
      !this.#waiting.includes(current)
    ) {
      this.#waiting.push(current);
    }
  }

  note(text: string): void {
    this.#notes.add(text);
  }

  async next(): Promise<AnyAuthMethod | false> {
    for (;;) {
      const index = this.#waiting.findIndex((identity) => this.#accepted?.includes(methodOf(identity)) ?? true);
      const [identity] = index < 0 ? [] : this.#waiting.splice(index, 1);
      if (!identity) return false;
      try {
        if (identity.type === 'agent-keys') {
          this.#waiting.splice(index, 0, ...(await identity.list()));
          continue;
        }
        const request = this.#request(identity);
        this.#current = identity;
        this.#offered.add(methodOf(identity));
        return request;
      } catch (error) {
        this.note(`left out: ${identity.type === 'agent-keys' ? 'the agent. ' : ''}${messageOf(error)}`);
      }
    }
  }

  refusal(): ConnectionError {
    const { user } = this.#hop;
    const lines = [...this.#notes];
    if (this.#wantsMore) lines.push('The server took one step of the login, and wants another.');
    if (this.#accepted) lines.push(`The server accepts: ${this.#accepted.join(', ')}`);
    return new ConnectionError(
      [`The login as ${user} was refused by ${describe(this.#hop)}.`, ...lines].join('\n  '),
      `${this.#remedy()}\nA certificate or a hardware key needs ssh.client: openssh.`,
    );
  }

  #remedy(): string {
    if (this.#offered.has('publickey')) {
      return `Check the user name, and that the public key is in ~${this.#hop.user}/.ssh/authorized_keys. sshd ignores that file if others can write to it. The server's log has the reason.`;
    }
    if (this.#offered.has('password') || this.#offered.has('keyboard-interactive')) {
      return 'Check the user name and the password, and that the server takes passwords.';
    }
    return 'No usable key or password was found. Set the ssh-key input or SLIPWAY_SSH_KEY, or load a key with ssh-add. A secret that does not exist arrives as empty text.';
  }

  #request(identity: Exclude<Identity, { type: 'agent-keys' }>): AnyAuthMethod {
    const username = this.#hop.user;
    switch (identity.type) {
      case 'publickey': {
        const { name, certificate, load } = identity.key;
        const key = load();
        this.note(`tried: ${describeKey(name, key)}`);
        if (certificate) this.note('left out: its certificate, which the built-in client cannot use');
        return { type: 'publickey', username, key };
      }
      case 'agent':
        this.note("tried: the agent's keys");
        return { type: 'agent', username, agent: identity.agent };
      case 'password':
        this.note('tried: the password');
        return { type: 'password', username, password: identity.password };
      case 'keyboard-interactive':
        this.note('tried: the password');
        return { type: 'keyboard-interactive', username, prompt: this.#answerer(identity.password) };
      case 'none':
        return { type: 'none', username };
    }
  }

  /** The password answers the first hidden question. Any other, such as for a one-time code, gets nothing. */
  #answerer(password: string) {
    const unused = [password];
    return (
      _name: string,
      _help: string,
      _language: string,
      prompts: Prompt[],
      finish: (answers: string[]) => void,
    ) => {
      const answers = prompts.map(({ prompt, echo }) => {
        const answer = echo ? undefined : unused.pop();
        if (answer === undefined) this.note(`not answered: ${JSON.stringify(prompt.slice(0, 100))}`);
        return answer ?? '';
      });
      finish(answers);
    };
  }
}
