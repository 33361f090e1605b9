package main

import (
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

// manualCommand prints the man page, which `make dist` packs. It is made from the help, so the two agree.
func manualCommand() *cobra.Command {
	return &cobra.Command{
		Use: "man", Short: "Print the manual page", Example: "  glview man | man -l -", Hidden: true, Args: arguments(0, 0),
		RunE: func(command *cobra.Command, _ []string) error {
			_, err := io.WriteString(command.OutOrStdout(), manual(command.Root()))
			return err
		},
	}
}

func manual(root *cobra.Command) string {
	var page strings.Builder
	escape := strings.NewReplacer(`\`, `\e`, "-", `\-`, "…", "...", "\n.", "\n\\&.", "\n'", "\n\\&'", "\n\n", "\n.PP\n").Replace
	fmt.Fprintf(&page, ".TH GLVIEW 1 \"\" \"glview %s\"\n.SH NAME\nglview \\- %s\n", root.Version, escape(root.Short))
	describe := func(command *cobra.Command) {
		fmt.Fprintf(&page, ".B %s\n.PP\n%s\n", escape(command.UseLine()), escape(command.Long))
		command.Flags().VisitAll(func(flag *pflag.Flag) {
			if shared := root.Flags().Lookup(flag.Name); command != root && shared != nil && shared.Usage == flag.Usage {
				return
			}
			value, usage := pflag.UnquoteUsage(flag)
			names := "--" + flag.Name + " " + value
			if flag.Shorthand != "" {
				names = "-" + flag.Shorthand + ", " + names
			}
			fmt.Fprintf(&page, ".TP\n.B %s\n%s\n", escape(strings.TrimSpace(names)), escape(usage))
		})
		fmt.Fprintf(&page, ".PP\n.nf\n%s\n.fi\n", escape(command.Example))
	}
	page.WriteString(".SH DESCRIPTION\n")
	describe(root)
	page.WriteString(".SH COMMANDS\nThose that draw scenes also take the flags above, from \\-\\-backend on.\n")
	for _, command := range root.Commands() {
		if command.Example != "" && !command.Hidden {
			fmt.Fprintf(&page, ".SS %s\n", command.Name())
			describe(command)
		}
	}
	return page.String()
}
