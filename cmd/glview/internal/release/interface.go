package release

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
)

var (
	commandLine = regexp.MustCompile(`(?m)^  ([a-z][\w-]*) `)
	flagLine    = regexp.MustCompile(`(?m)^  (?:(-\w), |    )(--[\w-]+)( \S+)?  `)
)

// Interface reads the help of every command. It returns a line for each command, flag and shorthand,
// as in "glview render", "glview render --output VALUE" and "glview render -o is --output".
func (g Glview) Interface(command ...string) ([]string, error) {
	name := strings.Join(append([]string{"glview"}, command...), " ")
	output, err := g(append(slices.Clone(command), "--help")...).Output()
	if err != nil {
		return nil, fmt.Errorf("%s --help: %w", name, err)
	}
	help := string(output)

	lines := []string{name}
	for _, match := range flagLine.FindAllStringSubmatch(help, -1) {
		shorthand, flag, takesValue := match[1], match[2], match[3] != ""
		if shorthand != "" {
			lines = append(lines, name+" "+shorthand+" is "+flag)
		}
		if takesValue {
			flag += " VALUE"
		}
		lines = append(lines, name+" "+flag)
	}

	for paragraph := range strings.SplitSeq(help, "\n\n") {
		heading, list, _ := strings.Cut(paragraph, "\n")
		if !strings.HasSuffix(strings.ToLower(heading), "commands:") {
			continue
		}
		for _, match := range commandLine.FindAllStringSubmatch(list, -1) {
			more, err := g.Interface(append(slices.Clone(command), match[1])...)
			if err != nil {
				return nil, err
			}
			lines = append(lines, more...)
		}
	}
	return lines, nil
}
