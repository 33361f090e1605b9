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

static const char *deviceString(EGLDeviceEXT device, EGLint name) {
	PFNEGLQUERYDEVICESTRINGEXTPROC query = (PFNEGLQUERYDEVICESTRINGEXTPROC)eglGetProcAddress("eglQueryDeviceStringEXT");
	return query ? query(device, name) : NULL;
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
	"slices"
	"strings"
	"sync"
	"unsafe"
)

// eglHandles are asked for once, so that a device keeps its number.
var eglHandles = sync.OnceValue(func() []C.EGLDeviceEXT {
	handles := make([]C.EGLDeviceEXT, 32)
	return handles[:C.listDevices(unsafe.SliceData(handles), C.int(len(handles)))]
})

// eglDevices tells what can be known of each device without opening it.
func eglDevices() (devices []Device) {
	for i, handle := range eglHandles() {
		extensions := strings.Fields(C.GoString(C.deviceString(handle, C.EGL_EXTENSIONS)))
		device := Device{Name: "EGL device", Kind: UnknownKind}
		if slices.Contains(extensions, "EGL_EXT_device_drm") {
			if node := C.GoString(C.deviceString(handle, C.EGL_DRM_DEVICE_FILE_EXT)); node != "" {
				device = describeCard(os.DirFS("/sys/class/drm"), node)
			}
		}
		switch {
		case slices.Contains(extensions, "EGL_MESA_device_software"):
			device.Kind = Software
		case slices.Contains(extensions, "EGL_NV_device_cuda"): // NVIDIA's own driver need not have a node.
			device.Kind = Discrete
		}
		device.Number = i + 1
		devices = append(devices, device)
	}
	return devices
}

// openEGL prefers a vendor's device to Mesa's surfaceless platform, which would settle for software
// beside a card that Mesa does not drive. Mesa's own settings choose a driver on that platform only.
func openEGL() (Info, func(), error) {
	if os.Getenv("LIBGL_ALWAYS_SOFTWARE") == "" && os.Getenv("DRI_PRIME") == "" {
		for _, device := range byPreference(eglDevices()) {
			if info, release, err := enterEGLDevice(device); err == nil {
				return info, release, nil
			}
		}
	}
	return enterEGL("EGL surfaceless", C.EGL_PLATFORM_SURFACELESS_MESA, nil)
}

func openEGLDevice(device Device) (*Context, error) {
	return start(func() (Info, func(), error) { return enterEGLDevice(device) })
}

func enterEGLDevice(device Device) (Info, func(), error) {
	info, release, err := enterEGL("EGL device", C.EGL_PLATFORM_DEVICE_EXT, unsafe.Pointer(eglHandles()[device.Number-1]))
	if err != nil {
		return Info{}, nil, err
	}
	if device.Kind != Software && isSoftware(info.Renderer) {
		release()
		return Info{}, nil, errors.New("EGL: the driver would draw in software instead")
	}
	info.Device = device.Number
	return info, release, nil
}

func enterEGL(name string, platform C.EGLenum, native unsafe.Pointer) (Info, func(), error) {
	display := C.eglGetPlatformDisplay(platform, native, nil)
	context := C.newContext(display)
	if context == nil {
		return Info{}, nil, errors.New("EGL: no driver offers a core 4.3 context")
	}
	release := func() { C.freeContext(display, context) }
	info, err := describe(name, eglFunction)
	if err != nil {
		release()
		return Info{}, nil, err
	}
	return info, release, nil
}

func eglFunction(name string) unsafe.Pointer {
	cName := C.CString(name)
	defer C.free(unsafe.Pointer(cName))
	return unsafe.Pointer(C.eglGetProcAddress(cName))
}
