/** Values that a shell, a dotenv reader or JSON would like to change. */
export const AWKWARD = {
  QUOTES: `it's "quoted" \`id\` $(id) \${HOME} $HOME #no comment a="b`,
  LINES: '-----BEGIN KEY-----\r\nfirst line\n\n  second=line\n-----END KEY-----\n',
  SLASHES: '{"key": "one\\ntwo", "path": "C:\\\\new\\\\"} \\$x \\',
  WIDE: '\ufeff  pässwörd 秘密 🔑\t\u2028end ',
};
