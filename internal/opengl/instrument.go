package opengl

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
)

// A Guard's shader reports a fault by writing one texel: a code, and for a write its index and the array's length.
// The code of a write is 1 more than its place among the guard's sites.
const (
	codeEndlessLoop = -1
	reportUnit      = 7
)

var reportImage = fmt.Sprintf("\nlayout(rgba32i, binding = %d) writeonly uniform iimageBuffer glviewReport;\n", reportUnit)

const checkIndex = `
int glviewChecked(int index, int count, int code) {
    if (index >= 0 && index < count) return index;
    imageStore(glviewReport, 0, ivec4(code, index, count, 0));
    return 0;
}
`

// llvmpipe lets an invocation make 65,535 turns of its loops in all. After those, each loop ends at its first turn,
// with no error. So one more loop is run after the shader's main. It counts to a uniform, so that it is not unrolled.
const renameMain = "main glviewMain"

var checkLoops = fmt.Sprintf(`
#undef main
uniform int glviewTurns = 3;
void main() {
    glviewMain();
    int turns = 0;
    while (turns < glviewTurns) turns++;
    if (turns < glviewTurns) imageStore(glviewReport, 0, ivec4(%d));
}
`, codeEndlessLoop)

var (
	comment     = regexp.MustCompile(`(?s)//[^\n]*|/\*.*?\*/`)
	bufferArray = regexp.MustCompile(`\bbuffer\s+\w+\s*\{[^}]*?(\w+)\s*\[\s*\]\s*;\s*\}\s*;`)
	subscript   = regexp.MustCompile(`(\batomic\w+\s*\(\s*|\+\+\s*|--\s*|\.\s*)?\b(\w+)\s*\[`)
	// An assignment may be to some field or element of the array's element.
	assignment = regexp.MustCompile(`^(\s*\.\s*\w+|\s*\[[^\]]*\])*\s*(\+\+|--|([-+*/%&|^]|<<|>>)?=[^=])`)
)

// WithoutComments leaves a space for each comment in GLSL, and every line where it was.
func WithoutComments(text string) string {
	return comment.ReplaceAllStringFunc(text, func(c string) string { return " " + strings.Repeat("\n", strings.Count(c, "\n")) })
}

// A site is a place where a shader writes to a storage buffer's array.
type site struct {
	origin
	array string
}

// checkWrites passes the index of each such write through glviewChecked, and appends its site. No line moves.
// Guard words around a buffer would catch only near misses: a driver may drop a far write without a trace.
func checkWrites(source Source, sites []site) (string, []site) {
	text := WithoutComments(source.Text)
	insertions := map[int]string{}
	declared := map[string]int{} // where each array's block ends
	for _, match := range bufferArray.FindAllStringSubmatchIndex(text, -1) {
		declared[text[match[2]:match[3]]] = match[1]
		insertions[match[1]] = " int glviewChecked(int index, int count, int code);"
	}
	for _, match := range subscript.FindAllStringSubmatchIndex(text, -1) {
		before, array, start := text[match[0]:match[4]], text[match[4]:match[5]], match[1]
		blockEnd, isBuffer := declared[array]
		if !isBuffer || start < blockEnd || strings.HasPrefix(before, ".") {
			continue
		}
		end := closingBracket(text, start)
		if end < 0 || before == "" && !assignment.MatchString(text[end+1:]) || declaresAnother(text[:match[0]]) {
			continue
		}
		file, line := source.Origin(1 + strings.Count(text[:start], "\n"))
		sites = append(sites, site{origin{file, line}, array})
		insertions[start] += "glviewChecked(int("
		insertions[end] += fmt.Sprintf("), %s.length(), %d)", array, len(sites))
	}
	var checked strings.Builder
	for i := range len(text) {
		checked.WriteString(insertions[i])
		checked.WriteByte(text[i])
	}
	return checked.String(), sites
}

// declaresAnother reports whether the name after some text is being declared, since a type comes before it.
func declaresAnother(before string) bool {
	word := lastWord.FindString(strings.TrimSpace(before[max(len(before)-80, 0):]))
	return word != "" && !slices.Contains([]string{"else", "do", "return"}, word)
}

var lastWord = regexp.MustCompile(`\w+$`)

// closingBracket returns the position of the ] that closes the [ before start, or -1.
func closingBracket(text string, start int) int {
	depth := 1
	for i := start; i < len(text); i++ {
		switch text[i] {
		case '[':
			depth++
		case ']':
			depth--
		}
		if depth == 0 {
			return i
		}
	}
	return -1
}
