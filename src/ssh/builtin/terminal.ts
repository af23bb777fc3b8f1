import type { ClientChannel, PseudoTtyOptions } from 'ssh2';
import type { Process, Tty } from '../../shell/transport.js';

export function ptyFor({ output, type }: Tty): PseudoTtyOptions {
  return { term: type, rows: output.rows, cols: output.columns };
}

/** Joins the user's terminal to a remote one until the process ends. Every key goes there, Ctrl-C too. */
export async function attach({ input, output }: Tty, process: Process, channel: ClientChannel): Promise<number> {
  const resize = () => channel.setWindow(output.rows, output.columns, 0, 0);
  output.on('resize', resize);
  input.setRawMode(true).pipe(process.stdin);
  try {
    const show = async (stream: Process['stdout']) => {
      for await (const chunk of stream) output.write(chunk);
    };
    await Promise.all([show(process.stdout), show(process.stderr)]);
    return await process.exit;
  } finally {
    output.off('resize', resize);
    input.unpipe(process.stdin).pause();
    input.setRawMode(false);
  }
}
