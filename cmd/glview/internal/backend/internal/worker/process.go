package worker

import (
	"bufio"
	"context"
	"encoding/gob"
	"fmt"
	"image"
	"io"
	"os"
	"os/exec"
	"slices"
	"strings"
	"time"

	"glview/texture"
)

// A process is the parent's end of one child.
type process struct {
	command  *exec.Cmd
	kill     context.CancelFunc
	requests *gob.Encoder
	output   *bufio.Reader
	replies  *gob.Decoder
	messages firstBytes
	textures []*texture.Texture // of the last request
}

// startProcess starts a child, which is killed when a context ends.
func startProcess(life context.Context) (*process, error) {
	self, err := os.Executable()
	if err != nil {
		return nil, err
	}
	life, kill := context.WithCancel(life)
	p := &process{command: exec.CommandContext(life, self, childArgument), kill: kill}
	p.command.Stderr = &p.messages
	p.command.WaitDelay = time.Second // Opening a context may start a process that lingers, and holds the pipes open.
	input, err := p.command.StdinPipe()
	if err != nil {
		return nil, err
	}
	output, err := p.command.StdoutPipe()
	if err != nil {
		return nil, err
	}
	p.requests, p.output = gob.NewEncoder(input), bufio.NewReader(output)
	p.replies = gob.NewDecoder(p.output) // Given a buffered reader, it reads no further than each reply.
	return p, p.command.Start()
}

// exchange sends a request and waits for the answer, and for the picture if dst is not nil.
// After an error the child is of no more use. The error is ErrTimeout if it was killed at the limit.
func (p *process) exchange(r request, dst *image.RGBA, limit time.Duration) (answer reply, err error) {
	if r.List != nil {
		r.Textures = p.pack(r.List.Textures)
	}
	timer := time.AfterFunc(limit, p.kill)
	defer func() {
		if !timer.Stop() {
			err = ErrTimeout
		}
	}()
	if err := p.requests.Encode(r); err != nil {
		return answer, err
	}
	if err := p.replies.Decode(&answer); err != nil || answer.Failure != nil || dst == nil {
		return answer, err
	}
	for y := 0; y < dst.Rect.Dy() && err == nil; y++ {
		_, err = io.ReadFull(p.output, dst.Pix[y*dst.Stride:][:4*dst.Rect.Dx()])
	}
	return answer, err
}

// pack sends the texels of only those textures that are new.
func (p *process) pack(textures []*texture.Texture) (sent []sentTexture) {
	last := map[*texture.Texture]int{}
	for i, t := range p.textures {
		last[t] = i
	}
	for _, t := range textures {
		if index, ok := last[t]; ok {
			sent = append(sent, sentTexture{Last: index})
		} else {
			sent = append(sent, sentTexture{Texels: t.Level(0)})
		}
	}
	p.textures = slices.Clone(textures)
	return sent
}

// end kills the child if it still runs, waits until it is gone, and says how it ended.
func (p *process) end() string {
	p.kill()
	_ = p.command.Wait() // ProcessState has the outcome.
	if firstLine, _, _ := strings.Cut(strings.TrimSpace(string(p.messages)), "\n"); firstLine != "" {
		return firstLine
	}
	return fmt.Sprint(p.command.ProcessState)
}

// firstBytes keeps the start of what is written to it.
type firstBytes []byte

func (b *firstBytes) Write(text []byte) (int, error) {
	const most = 1024
	*b = append(*b, text[:min(len(text), most-len(*b))]...)
	return len(text), nil
}
