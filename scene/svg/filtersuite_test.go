package svg_test

import "testing"

func TestFilterSuite(t *testing.T) {
	runEffects(t, "filters", map[string]string{})
}
