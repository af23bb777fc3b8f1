#!/bin/sh
# find-program.sh NAME: prints a folder that holds the program, of those that only a login puts on the PATH.
nvm=${NVM_DIR:-$HOME/.nvm}
default=$(cat "$nvm/alias/default" 2>/dev/null) || default=none
for folder in "$nvm/versions/node/v${default#v}"*/bin "$nvm"/versions/node/*/bin \
  "$HOME"/.local/share/fnm/aliases/default/bin "$HOME"/.local/share/mise/shims "$HOME"/.local/share/pnpm \
  "$HOME"/.*/shims "$HOME"/.rvm/wrappers/default "$HOME"/.[!.]*/bin "$HOME"/bin /usr/local/bin /usr/sbin /snap/bin; do
  case :$PATH: in *:"$folder":*) continue ;; esac
  if [ -f "$folder/$1" ] && [ -x "$folder/$1" ]; then
    printf '%s\n' "$folder"
    break
  fi
done
