// Package plural words counts.
package plural

import "fmt"

// Count returns "1 mode" or "2 modes".
func Count(count int, noun string) string {
	if count == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", count, noun)
}
