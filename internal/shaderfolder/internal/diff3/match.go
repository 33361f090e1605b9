package diff3

import "slices"

// gone stands for a line that was changed or removed.
const gone = -1

// match returns where each line of base is in edited, by a longest common subsequence.
//
// Of those, it takes one with the fewest gaps: otherwise the braces and blank lines of an inserted function pair up with
// old ones, and one change becomes several. A tie goes to the earliest match, so that a change which both sides made
// lands in one place.
func match(base, edited []string) []int {
	// A pair of lines scores a point more if the next lines pair up too. All such points are worth less than one pair.
	pair := len(base) + 2
	// best[i][j] is the top score of base[i:] and edited[j:], and paired[i][j] the top one that pairs their first lines.
	best, paired := table(len(base)+1, len(edited)+1), table(len(base)+1, len(edited)+1)
	best[len(base)][len(edited)], paired[len(base)][len(edited)] = 1, 1 // The end counts as a pair.
	for i := range slices.Backward(base) {
		for j := range slices.Backward(edited) {
			if base[i] == edited[j] {
				paired[i][j] = pair + max(best[i+1][j+1], paired[i+1][j+1]+1)
			}
			best[i][j] = max(paired[i][j], best[i+1][j], best[i][j+1])
		}
	}

	places := slices.Repeat([]int{gone}, len(base))
	point := 1 // what pairing here would add; the start counts as a pair
	for i, j := 0, 0; i < len(base) && j < len(edited); {
		switch {
		case base[i] == edited[j] && paired[i][j]+point >= best[i][j]:
			places[i] = j
			i, j, point = i+1, j+1, 1
		case best[i+1][j] >= best[i][j+1]:
			i, point = i+1, 0
		default:
			j, point = j+1, 0
		}
	}
	return places
}

func table(rows, columns int) [][]int {
	t := make([][]int, rows)
	for i := range t {
		t[i] = make([]int, columns)
	}
	return t
}
