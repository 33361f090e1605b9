package release

import (
	"bytes"
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"image"
	"image/draw"
	"image/png"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

// Run runs a command line. It also returns the messages, to show when the outcome is a surprise.
func (g Glview) Run(line string) (outcome Outcome, messages string, err error) {
	words := strings.Fields(line)
	firstArgument := slices.IndexFunc(words, func(word string) bool { return !strings.Contains(word, "=") })
	command := g(words[firstArgument:]...)
	command.Env = append(command.Environ(), words[:firstArgument]...)
	var stdout, stderr bytes.Buffer
	command.Stdout, command.Stderr = &stdout, &stderr
	err = command.Run()
	if _, exited := errors.AsType[*exec.ExitError](err); err != nil && !exited {
		return outcome, "", err
	}
	outcome.Status = command.ProcessState.ExitCode()

	if slices.Contains(words, "--json") && stdout.Len() > 0 {
		if outcome.Fields, err = fields("", stdout.Bytes()); err != nil {
			return outcome, stderr.String(), fmt.Errorf("what it printed is not JSON: %w", err)
		}
		slices.Sort(outcome.Fields)
		outcome.Fields = slices.Compact(outcome.Fields)
	}
	picture := "picture.png"
	if slices.Contains(words, "nogl") {
		picture = "test.png"
	}
	outcome.Picture, err = takePicture(filepath.Join(command.Dir, picture))
	return outcome, stderr.String(), err
}

// fields returns the path and the type of a JSON value, and of all that is in it.
func fields(path string, value json.RawMessage) ([]string, error) {
	kind := "number"
	var members map[string]json.RawMessage
	var items []json.RawMessage
	var err error
	switch value[0] {
	case '{':
		kind, err = "object", json.Unmarshal(value, &members)
	case '[':
		kind, err = "array", json.Unmarshal(value, &items)
	case '"':
		kind = "string"
	case 't', 'f':
		kind = "boolean"
	case 'n':
		kind = "null"
	}
	found := []string{path + ": " + kind}
	add := func(innerPath string, inner json.RawMessage) {
		more, _ := fields(innerPath, inner) // Unmarshal has checked all of it.
		found = append(found, more...)
	}
	for name, member := range members {
		add(path+"."+name, member)
	}
	for _, item := range items {
		add(path+"[]", item)
	}
	return found, err
}

// takePicture hashes a PNG file's pixels, which do not depend on the encoder, and removes it. It need not exist.
func takePicture(path string) (string, error) {
	file, err := os.ReadFile(path)
	if errors.Is(err, fs.ErrNotExist) {
		return "", nil
	}
	if err != nil {
		return "", err
	}
	decoded, err := png.Decode(bytes.NewReader(file))
	if err != nil {
		return "", fmt.Errorf("%s: %w", path, err)
	}
	pixels, ok := decoded.(*image.NRGBA)
	if !ok {
		pixels = image.NewNRGBA(decoded.Bounds())
		draw.Draw(pixels, pixels.Rect, decoded, image.Point{}, draw.Src)
	}
	sum := sha256.Sum256(pixels.Pix)
	return fmt.Sprintf("%dx%d %x", pixels.Rect.Dx(), pixels.Rect.Dy(), sum[:16]), os.Remove(path)
}
