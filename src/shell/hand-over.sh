# hand-over.sh SCRIPT
# Prints the path of a named pipe that gives SCRIPT to its first reader, and removes it when the input ends.
folder=$(mktemp -d) || exit
trap 'rm -rf "$folder"' EXIT
mkfifo "$folder/script" || exit
{ printf '%s\n' "$1" >"$folder/script" && rm -rf "$folder"; } >/dev/null 2>&1 &
printf '%s\n' "$folder/script"
read -r _
[ ! -e "$folder" ] || kill "$!"
