export const id = 347;
export const ids = [347];
export const modules = {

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
