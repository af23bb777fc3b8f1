import type { TargetSettings } from '../manifest/model.js';
import { path, sh } from '../shell/quote.js';
import { type Finding, ok, problem, some, warning } from './finding.js';
import type { Probe } from './probe.js';
import type { Requirements, Runtime } from './requirements.js';
import { allows } from './version-range.js';

const TITLES = { php: 'PHP', node: 'Node.js', ruby: 'Ruby' };

/** The arguments that make each runtime print its version after a mark, as PHP may warn first. PHP adds its extensions. */
const QUESTIONS = {
  php: ['-r', 'echo "version=", PHP_VERSION, ",", implode(",", get_loaded_extensions());'],
  node: ['-p', '"version=" + process.versions.node'],
  ruby: ['-e', 'print "version=", RUBY_VERSION'],
};

export const PATH_REMEDY =
  'For a program that works when you log in, add its folder to path-prefix, or set "shell: bash -l".';

function judgeVersion({ name, certain, versions }: Runtime, version: string): Finding {
  const title = `${TITLES[name]} ${version}`;
  const unmet = versions.filter(({ range }) => allows(name, range, version) === false);
  const unclear = versions.find(({ range }) => allows(name, range, version) === undefined);
  if (unmet.length > 0) {
    const asked = some(
      unmet.map(({ range, askedBy }) => `${askedBy} asks for ${range}`),
      3,
    );
    const choose = name === 'php' ? 'name its binary in vars.php' : 'put its folder in path-prefix';
    return (certain || name === 'php' ? problem : warning)(
      'runtime',
      `${title} does not fit: ${asked}.`,
      `Install a version that fits, and ${choose}.`,
    );
  }
  if (unclear) {
    return warning(
      'runtime',
      `${title} was not compared with "${unclear.range}" of ${unclear.askedBy}.`,
      'Compare them by eye.',
    );
  }
  return ok(
    'runtime',
    versions.length > 0 ? `${title} is a version that the project allows.` : `${title} is installed.`,
  );
}

function judgeExtensions(wanted: readonly string[], loaded: readonly string[], version: string): Finding {
  const present = loaded.map((name) => name.toLowerCase().replaceAll(' ', '-'));
  const missing = wanted.filter((name) => !present.includes(name));
  if (missing.length === 0)
    return ok('php-extensions', `PHP has the extensions that the project asks for: ${some(wanted)}.`);
  const example = `php${version.split('.', 2).join('.')}-NAME`;
  return problem(
    'php-extensions',
    `PHP lacks extensions: ${missing.join(', ')}.`,
    `Install and enable them. On Debian and Ubuntu, most are packaged as ${example}.`,
  );
}

export function runtimeProbe(runtime: Runtime, { phpExtensions }: Requirements, target: TargetSettings): Probe {
  const { name, certain } = runtime;
  const program = name === 'php' ? (target.vars.php ?? name) : name;
  return {
    script: sh`say "$(${path(program)} ${QUESTIONS[name]} | sed -n 's/^version=//p')"`,
    judge([answer = '']) {
      const [printed = '', ...extensions] = answer.split(',');
      const version = /^\d+\.\d+\.\d+/.exec(printed)?.[0];
      if (!version) {
        const message = `${TITLES[name]} was not found as "${program}"`;
        if (certain) return [problem('runtime', `${message}, and a task needs it.`, `Install it. ${PATH_REMEDY}`)];
        return [
          warning(
            'runtime',
            `${message}, so its version was not checked.`,
            `Install it if the application runs on it. ${PATH_REMEDY}`,
          ),
        ];
      }
      const more =
        name === 'php' && phpExtensions.length > 0 ? [judgeExtensions(phpExtensions, extensions, version)] : [];
      return [judgeVersion(runtime, version), ...more];
    },
  };
}
