//go:build cgo

package opengl

/*
#cgo pkg-config: egl
#define EGL_NO_X11
#include <stdlib.h>
#include <EGL/egl.h>
#include <EGL/eglext.h>

static int listDevices(EGLDeviceEXT *devices, int most) {
	PFNEGLQUERYDEVICESEXTPROC query = (PFNEGLQUERYDEVICESEXTPROC)eglGetProcAddress("eglQueryDevicesEXT");
	EGLint count = 0;
	return query && query(most, devices, &count) ? count : 0;
}

// newContext makes a core 4.3 context current with no surface. It asks to be told of GPU resets, if it can be.
static EGLContext newContext(EGLDisplay display) {
	EGLint wanted[] = {EGL_SURFACE_TYPE, 0, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_NONE};
	EGLint attributes[] = {
		EGL_CONTEXT_MAJOR_VERSION, 4, EGL_CONTEXT_MINOR_VERSION, 3,
		EGL_CONTEXT_OPENGL_PROFILE_MASK, EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT,
		EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY, EGL_LOSE_CONTEXT_ON_RESET, EGL_NONE};
	EGLConfig config;
	EGLint count = 0;
	if (!eglInitialize(display, NULL, NULL) || !eglBindAPI(EGL_OPENGL_API) ||
	    !eglChooseConfig(display, wanted, &config, 1, &count) || count == 0) {
		return EGL_NO_CONTEXT;
	}
	EGLContext context = eglCreateContext(display, config, EGL_NO_CONTEXT, attributes);
	if (context == EGL_NO_CONTEXT) {
		attributes[6] = EGL_NONE;
		context = eglCreateContext(display, config, EGL_NO_CONTEXT, attributes);
	}
	if (context != EGL_NO_CONTEXT && !eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context)) {
		eglDestroyContext(display, context);
		return EGL_NO_CONTEXT;
	}
	return context;
}

static void freeContext(EGLDisplay display, EGLContext context) {
	eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
	eglDestroyContext(display, context);
	eglReleaseThread();
}
*/
import "C"

import (
	"errors"
	"os"
	"unsafe"
)

// openEGL prefers a vendor's device to Mesa's surfaceless platform, which would settle for software
// beside a card that Mesa does not drive. Mesa's own settings choose a driver on that platform only.
func openEGL() (Info, func(), error) {
	type candidate struct {
		name     string
		platform C.EGLenum
		native   unsafe.Pointer
	}
	var candidates []candidate
	if os.Getenv("LIBGL_ALWAYS_SOFTWARE") == "" && os.Getenv("DRI_PRIME") == "" {
		devices := make([]C.EGLDeviceEXT, 8)
		for _, device := range devices[:C.listDevices(unsafe.SliceData(devices), C.int(len(devices)))] {
			candidates = append(candidates, candidate{"EGL device", C.EGL_PLATFORM_DEVICE_EXT, unsafe.Pointer(device)})
		}
	}
	candidates = append(candidates, candidate{"EGL surfaceless", C.EGL_PLATFORM_SURFACELESS_MESA, nil})

	err := errors.New("EGL: no driver offers a core 4.3 context")
	for _, c := range candidates {
		display := C.eglGetPlatformDisplay(c.platform, c.native, nil)
		context := C.newContext(display)
		if context == nil {
			continue
		}
		release := func() { C.freeContext(display, context) }
		var info Info
		if info, err = describe(c.name, eglFunction); err == nil {
			return info, release, nil
		}
		release()
	}
	return Info{}, nil, err
}

func eglFunction(name string) unsafe.Pointer {
	cName := C.CString(name)
	defer C.free(unsafe.Pointer(cName))
	return unsafe.Pointer(C.eglGetProcAddress(cName))
}
