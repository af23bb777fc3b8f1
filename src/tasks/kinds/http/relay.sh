# shellcheck shell=sh disable=SC2016 # The quoted programs are not for this shell.
# relay HOST PORT MARK: connects, prints the mark, and then carries bytes both ways. It exits with 127 if nothing here
# can. A host that starts with a slash is a unix socket.
relay() {
  has() { command -v "$1" >/dev/null 2>&1; }
  case $1 in
    /*)
      if has perl; then
        exec perl -MIO::Socket::UNIX -e '$s = IO::Socket::UNIX->new(shift) or exit 1; syswrite STDOUT, shift;
          sub pump { while (sysread $_[0], $b, 65536) { print { $_[1] } $b; $_[1]->flush } }
          if (fork) { pump($s, \*STDOUT) } else { close STDOUT; pump(\*STDIN, $s); shutdown $s, 2 }' "$1" "$3"
      elif has python3; then
        exec python3 -c 'import os, socket, sys; s = socket.socket(socket.AF_UNIX); s.connect(sys.argv[1])
          os.write(1, sys.argv[2].encode()); out = sys.stdout.buffer
          if os.fork(): [(out.write(b), out.flush()) for b in iter(lambda: s.recv(65536), b"")]
          else: os.close(1); [s.sendall(b) for b in iter(lambda: os.read(0, 65536), b"")]; s.shutdown(2)' "$1" "$3"
      elif has node; then
        exec node -e 'const s = require("net").connect(process.argv[1], () => {
          process.stdout.write(process.argv[2]); process.stdin.pipe(s).pipe(process.stdout);
          s.on("close", () => process.stdout.write("", () => process.exit())) })' "$1" "$3"
      fi
      ;;
    *)
      if has bash; then
        exec bash -c 'exec 3<>"/dev/tcp/$0/$1" || exit 1; printf %s "$2"; cat <&3 & exec >&-; cat >&3; kill $!' "$@"
      elif has nc; then
        printf %s "$3"
        exec nc -- "$1" "$2"
      fi
      ;;
  esac
  exit 127
}
