// Package exif finds which way up a JPEG, PNG or WebP image is meant to be shown.
package exif

import (
	"bytes"
	"encoding/binary"

	"glview/scene"
)

// An Orientation is the value of EXIF's tag, from 1 to 8. Any other leaves the image as it is stored.
type Orientation uint16

// Turn returns the transform that shows an image of the stored size upright, and the size that it then has.
func (o Orientation) Turn(stored scene.Point) (scene.Matrix, scene.Point) {
	w, h := stored.X, stored.Y
	swapped := scene.Point{X: h, Y: w}
	switch o {
	case 2:
		return scene.Matrix{-1, 0, w, 0, 1, 0}, stored
	case 3:
		return scene.Matrix{-1, 0, w, 0, -1, h}, stored
	case 4:
		return scene.Matrix{1, 0, 0, 0, -1, h}, stored
	case 5:
		return scene.Matrix{0, 1, 0, 1, 0, 0}, swapped
	case 6:
		return scene.Matrix{0, -1, h, 1, 0, 0}, swapped
	case 7:
		return scene.Matrix{0, -1, h, -1, 0, w}, swapped
	case 8:
		return scene.Matrix{0, 1, 0, -1, 0, w}, swapped
	}
	return scene.Identity(), stored
}

const header = "Exif\x00\x00"

// OrientationOf returns 0 for a file whose EXIF data is missing or corrupt.
func OrientationOf(file []byte) Orientation {
	var data []byte
	switch {
	case bytes.HasPrefix(file, []byte("\xff\xd8")):
		data = inJPEG(file[2:])
	case bytes.HasPrefix(file, []byte("\x89PNG")):
		data = inPNG(from(file, 8))
	case bytes.HasPrefix(file, []byte("RIFF")):
		data = inWebP(from(file, 12))
	}
	return inTIFF(bytes.TrimPrefix(data, []byte(header)))
}

// from and upTo slice as far as there is data, since lengths in a file may be anything.
func from(data []byte, offset int64) []byte { return data[min(offset, int64(len(data))):] }

func upTo(data []byte, length int64) []byte { return data[:min(length, int64(len(data)))] }

// inJPEG reads segments: a marker of two bytes, and a length that counts itself.
func inJPEG(data []byte) []byte {
	const fill, app1, startOfScan = 0xff, 0xe1, 0xda
	for len(data) >= 4 && data[0] == 0xff && data[1] != startOfScan {
		if data[1] == fill {
			data = data[1:]
			continue
		}
		end := 2 + int64(binary.BigEndian.Uint16(data[2:]))
		if content := from(upTo(data, end), 4); data[1] == app1 && bytes.HasPrefix(content, []byte(header)) {
			return content
		}
		data = from(data, end)
	}
	return nil
}

// inPNG reads chunks: a length, a name, the content and a checksum. One after the pixels comes too late.
func inPNG(data []byte) []byte {
	for len(data) >= 8 && string(data[4:8]) != "IDAT" {
		length := int64(binary.BigEndian.Uint32(data))
		if string(data[4:8]) == "eXIf" {
			return upTo(data[8:], length)
		}
		data = from(data, 8+length+4)
	}
	return nil
}

// inWebP reads chunks: a name, a length, and the content, padded to an even length.
func inWebP(data []byte) []byte {
	for len(data) >= 8 {
		length := int64(binary.LittleEndian.Uint32(data[4:]))
		if string(data[:4]) == "EXIF" {
			return upTo(data[8:], length)
		}
		data = from(data, 8+length+length%2)
	}
	return nil
}

// inTIFF looks in the first directory, whose entries are a tag, a type, a count and a value.
func inTIFF(data []byte) Orientation {
	const orientationTag, shortType, entrySize = 0x112, 3, 12
	var order binary.ByteOrder
	switch {
	case len(data) < 8:
		return 0
	case string(data[:4]) == "II*\x00":
		order = binary.LittleEndian
	case string(data[:4]) == "MM\x00*":
		order = binary.BigEndian
	default:
		return 0
	}
	directory := from(data, int64(order.Uint32(data[4:])))
	if len(directory) < 2 {
		return 0
	}
	entries := upTo(directory[2:], entrySize*int64(order.Uint16(directory)))
	for ; len(entries) >= entrySize; entries = entries[entrySize:] {
		if order.Uint16(entries) == orientationTag && order.Uint16(entries[2:]) == shortType {
			return Orientation(order.Uint16(entries[8:]))
		}
	}
	return 0
}
