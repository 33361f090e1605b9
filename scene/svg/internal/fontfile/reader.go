package fontfile

import "math"

// A reader takes big-endian numbers from data. Past the end it fails, and gives zeros.
type reader struct {
	data   []byte
	failed bool
}

func at(data []byte, offset int) *reader {
	r := &reader{data: data}
	r.skip(offset)
	return r
}

func (r *reader) bytes(count int) []byte {
	if count < 0 || count > len(r.data) {
		r.data, r.failed = nil, true
		return nil
	}
	taken := r.data[:count:count]
	r.data = r.data[count:]
	return taken
}

func (r *reader) skip(count int) { r.bytes(count) }

func (r *reader) unsigned(size int) int {
	var n int64
	for _, b := range r.bytes(size) {
		n = n<<8 | int64(b)
	}
	return int(min(n, math.MaxInt32))
}

func (r *reader) uint8() int  { return r.unsigned(1) }
func (r *reader) uint16() int { return r.unsigned(2) }
func (r *reader) uint32() int { return r.unsigned(4) }
func (r *reader) int16() int  { return int(int16(r.uint16())) }

// base128 reads WOFF2's UIntBase128: seven bits to a byte, of which all but the last have the top bit set.
func (r *reader) base128() int {
	var n int64
	for range 5 {
		b := r.uint8()
		n = n<<7 | int64(b&0x7f)
		if b < 0x80 {
			return int(min(n, math.MaxInt32))
		}
	}
	r.failed = true
	return 0
}

// short reads WOFF2's 255UInt16: one byte, of which the three highest values announce more.
func (r *reader) short() int {
	switch code := r.uint8(); code {
	case 253:
		return r.uint16()
	case 254:
		return r.uint8() + 2*253
	case 255:
		return r.uint8() + 253
	default:
		return code
	}
}
