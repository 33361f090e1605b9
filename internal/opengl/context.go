// Package opengl opens OpenGL contexts, and wraps the few kinds of object that glview uses.
package opengl

import (
	"errors"
	"runtime"
	"sync"
)

// ErrUnavailable is wrapped by every error that means this machine or this build has no OpenGL 4.3.
var ErrUnavailable = errors.New("OpenGL 4.3 is not available")

// Info describes a driver.
type Info struct {
	Renderer string `json:"renderer"`
	Vendor   string `json:"vendor"`
	Version  string `json:"version"`
	GLSL     string `json:"glsl"`
	Platform string `json:"platform"` // how the context was made
	Device   int    `json:"-"`        // its number among Devices, or 0 if the system chose
	Compute  bool   `json:"compute_shaders"`

	StorageBlockBytes int `json:"max_storage_block_bytes"`
	SharedMemoryBytes int `json:"max_shared_memory_bytes"`
	BufferTexels      int `json:"max_buffer_texels"`
	TextureSide       int `json:"max_texture_side"`
}

// A Context is an OpenGL context with a thread of its own, so that any goroutine can use it.
type Context struct {
	Info Info

	mutex sync.Mutex
	calls chan func()
	done  chan struct{}

	afterClose func() // runs on the thread that calls Close; may be nil
}

// An opener makes a context current on the calling thread, and returns how to get rid of it.
type opener func() (info Info, release func(), err error)

func start(open opener) (*Context, error) {
	c := &Context{calls: make(chan func()), done: make(chan struct{})}
	opened := make(chan error)
	go func(calls <-chan func()) {
		runtime.LockOSThread() // Never unlocked: the thread ends with the goroutine.
		defer close(c.done)
		info, release, err := open()
		c.Info = info
		opened <- err
		if err != nil {
			return
		}
		defer release()
		for call := range calls {
			call()
			c.done <- struct{}{}
		}
	}(c.calls)
	if err := <-opened; err != nil {
		return nil, err
	}
	return c, nil
}

// Do runs work with the context current. Any GL error that work leaves behind is returned too.
func (c *Context) Do(work func() error) (err error) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	if c.calls == nil {
		return errors.New("the OpenGL context is closed")
	}
	c.calls <- func() {
		err = work()
		if glError := Check(); err == nil {
			err = glError
		}
	}
	<-c.done
	return err
}

// Close destroys the context, and with it the objects that no other context shares.
func (c *Context) Close() {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	if c.calls == nil {
		return
	}
	close(c.calls)
	c.calls = nil
	<-c.done
	if c.afterClose != nil {
		c.afterClose()
	}
}
