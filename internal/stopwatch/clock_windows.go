package stopwatch

import (
	"time"
	"unsafe"

	"golang.org/x/sys/windows"
)

var (
	kernel32       = windows.NewLazySystemDLL("kernel32.dll")
	counter        = kernel32.NewProc("QueryPerformanceCounter")
	ticksPerSecond = query(kernel32.NewProc("QueryPerformanceFrequency"))
)

// Now reads a fine clock. Only the difference of two readings has a meaning.
// Package time's clock moves in steps here, which can be longer than a whole frame.
func Now() time.Duration {
	ticks := query(counter)
	seconds, rest := ticks/ticksPerSecond, ticks%ticksPerSecond // Nanoseconds times all the ticks would overflow.
	return time.Duration(seconds)*time.Second + time.Duration(rest)*time.Second/time.Duration(ticksPerSecond)
}

func query(function *windows.LazyProc) (value int64) {
	_, _, _ = function.Call(uintptr(unsafe.Pointer(&value))) // Neither function can fail.
	return value
}
