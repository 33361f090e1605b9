// Package conformance holds the tests that span back ends: that they agree with one another,
// with exact arithmetic, and with pictures made elsewhere. It has no code of its own.
package conformance
