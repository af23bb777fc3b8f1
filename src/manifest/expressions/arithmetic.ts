/*
 * bash, ksh and zsh expand the subscript in `name[…]` wherever they take text as a number or as a variable's name,
 * commands included. A value can get there through any variable or function, which no reading of a script can follow.
 * So such a value is kept out of every script that has such a place.
 */

const EVALUATES = [
  // Arithmetic on more than digits, and subscripts.
  /\(\((?![\d\s<>+*/%-]*\)\))|[$\w]\[|=\(/,
  // Comparisons of numbers, offsets, and variables that are named by others.
  /\s-(eq|ne|lt|le|gt|ge|v)\s|\$\{!|\$\{[\w@*]+:[^-=+?]/,
  // Builtins that take numbers or names, and variables that hold numbers.
  /(?<![\w./-])(let|declare|typeset|local|readonly|integer|unset|read|mapfile|readarray|getopts|wait)\s/,
  /\b(S?RANDOM|OPTIND|SECONDS|HISTCMD)\+?=/,
  // Code that is not in sight.
  /(^|[;&|({]|\b(then|do|else)\s)\s*(\.|source)\s/m,
];

/** A subscript with an expansion in it. After a quote or another bracket, a `]` may not be its end. */
const SUBSCRIPT = /\w\[[^\]]*?([$`]|[<>]\(|["'\\[].*([$`]|[<>]\())/s;

/** Whether the shell might run part of a value. `before` is the script's text in front of it. */
export function couldRun(script: string, before: string, value: string): boolean {
  const inBrackets = /[\w(]\[[^\]\s]*$/.test(before);
  return EVALUATES.some((place) => place.test(script)) && SUBSCRIPT.test(inBrackets ? `name[${value}` : value);
}

/** Whether a value that follows `before` is assigned to a variable that the script declares as an integer. */
export function setsInteger(script: string, before: string): boolean {
  const name = /\b(\w+)\+?=["']?$/.exec(before)?.[1];
  const declaration = `\\b(declare|typeset|local)( +-\\w+)* +-\\w*i\\w* +([^\\s;&|]+ +)*?${name}(?![^\\s;=])`;
  return name !== undefined && new RegExp(declaration).test(script);
}
