package main

import (
	"cmp"
	"errors"
	"os"
	"slices"

	"github.com/spf13/cobra"

	"glview/cmd/glview/internal/backend"
	"glview/cmd/glview/internal/bench"
	"glview/shaders"
)

// builtInShaders is the word for ours, after --against.
const builtInShaders = "built-in"

func (f benchFlags) checkAgainst(command *cobra.Command) error {
	flags := command.Flags()
	switch {
	case !flags.Changed("against"):
		return nil
	case f.against == "":
		return usageError(command, errors.New("--against wants a shader file, a folder, or "+builtInShaders))
	case flags.Changed("backend") && !slices.Equal(f.names, []backend.Name{backend.GPU}):
		return usageError(command, errors.New("--against compares shaders, which only the gpu back end has"))
	}
	return nil
}

// openDuel starts both sets of shaders. The caller closes the back ends, even after an error.
//
// Someone's shaders run in a child process, with checks compiled in. So that ours have no head start,
// they are written to the folder scratch, and run like anyone's.
func (a *app) openDuel(against, scratch string) (duel *bench.Duel, backends []*backend.Backend, err error) {
	duel = &bench.Duel{Shaders: cmp.Or(a.backends.Shaders, builtInShaders), Against: against, Results: []bench.Bout{}}
	if err := os.CopyFS(scratch, shaders.BuiltIn()); err != nil {
		return nil, nil, err
	}
	if against == builtInShaders {
		against = scratch
	}
	config := a.backends
	for _, config.Shaders = range []string{cmp.Or(a.backends.Shaders, scratch), against} {
		b, err := backend.Open(backend.GPU, config)
		if err != nil {
			return nil, backends, err
		}
		backends = append(backends, b)
	}
	return duel, backends, nil
}
