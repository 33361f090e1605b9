//go:build cgo

package opengl

/*
#include <stdint.h>
#ifdef _WIN32
#include <windows.h>
static uintptr_t currentThread(void) { return GetCurrentThreadId(); }
#else
#include <pthread.h>
static uintptr_t currentThread(void) { return (uintptr_t)pthread_self(); }
#endif
*/
import "C"

import (
	"errors"
	"fmt"
	"runtime"

	"github.com/go-gl/glfw/v3.3/glfw"
)

// Go initialises packages on the main thread.
var mainThread = C.currentThread()

// closedWindows wait for the main thread to destroy them. process guards the list.
var closedWindows []*glfw.Window

// openHiddenWindow makes a context through GLFW, which wants its windows made and destroyed on the main thread;
// only the context may move. A caller on another thread cannot be given that, since nothing of ours runs on the
// main one. Its window lives on the context's own thread, which Windows and X11 put up with.
func openHiddenWindow() (*Context, error) {
	if runtime.GOOS == "darwin" {
		return nil, errors.New("macOS stops at OpenGL 4.1, which has no compute shaders")
	}
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	if C.currentThread() != mainThread {
		return start(openOnOwnThread)
	}
	window, err := newHiddenWindow()
	if err != nil {
		return nil, err
	}
	context, err := start(func() (Info, func(), error) { return enter(window) })
	if err != nil {
		destroyOnMainThread(window)
		return nil, err
	}
	context.afterClose = func() { destroyOnMainThread(window) }
	return context, nil
}

func openOnOwnThread() (Info, func(), error) {
	window, err := newHiddenWindow()
	if err != nil {
		return Info{}, nil, err
	}
	destroy := func() {
		process.Lock()
		defer process.Unlock()
		window.Destroy()
	}
	info, _, err := enter(window)
	if err != nil {
		destroy()
	}
	return info, destroy, err
}

func newHiddenWindow() (window *glfw.Window, err error) {
	process.Lock()
	defer process.Unlock()
	if err = StartGLFW(); err == nil {
		window, err = NewWindow(1, 1, 4, 3)
	}
	if err != nil {
		return nil, fmt.Errorf("GLFW: %w", err)
	}
	return window, nil
}

// destroyOnMainThread leaves the window to a later call if this is another thread.
func destroyOnMainThread(window *glfw.Window) {
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	process.Lock()
	defer process.Unlock()
	closedWindows = append(closedWindows, window)
	if C.currentThread() == mainThread {
		for _, closed := range closedWindows {
			closed.Destroy()
		}
		closedWindows = nil
	}
}
