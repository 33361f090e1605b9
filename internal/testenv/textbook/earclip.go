package textbook

import "slices"

// clipEars cuts a simple polygon into triangles that wind as it does, and returns the indices of their corners.
func clipEars(points []point) [][3]int {
	var left []int
	for i, p := range points {
		if p != points[(i+1)%len(points)] {
			left = append(left, i)
		}
	}
	winding := float32(1)
	if signedArea(points) < 0 {
		winding = -1
	}
	var ears [][3]int
	for i, misses := 0, 0; len(left) >= 3; i %= len(left) {
		ear := [3]int{left[i], left[(i+1)%len(left)], left[(i+2)%len(left)]}
		// A whole round without an ear leaves only corners in a line, or an outline that crosses itself.
		if misses < len(left) && !isEar(points, left, ear, winding) {
			i++
			misses++
			continue
		}
		ears = append(ears, ear)
		tip := (i + 1) % len(left)
		left = slices.Delete(left, tip, tip+1)
		i++
		misses = 0
	}
	return ears
}

// isEar reports whether a corner is convex, and no other corner that is left lies in its triangle.
func isEar(points []point, left []int, ear [3]int, winding float32) bool {
	a, b, c := points[ear[0]], points[ear[1]], points[ear[2]]
	if winding*cross(a, b, c) <= 0 {
		return false
	}
	return !slices.ContainsFunc(left, func(i int) bool {
		p := points[i]
		isCorner := p == a || p == b || p == c
		return !isCorner && winding*cross(a, b, p) >= 0 && winding*cross(b, c, p) >= 0 && winding*cross(c, a, p) >= 0
	})
}

func signedArea(points []point) float32 {
	var twice float32
	for i := 2; i < len(points); i++ {
		twice += cross(points[0], points[i-1], points[i])
	}
	return twice / 2
}
