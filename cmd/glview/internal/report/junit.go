package report

import (
	"encoding/xml"
	"io"
)

// A TestCase is one scene, as a CI server sees it. It passed if it has none of the three notes.
type TestCase struct {
	Class   string    `xml:"classname,attr"`
	Name    string    `xml:"name,attr"`
	Seconds float64   `xml:"time,attr"`
	Failure *TestNote `xml:"failure"`
	Error   *TestNote `xml:"error"`
	Skipped *TestNote `xml:"skipped"`
}

// A TestNote says why a TestCase did not pass.
type TestNote struct {
	Message string `xml:"message,attr"`
	Text    string `xml:",chardata"`
}

type testSuite struct {
	XMLName  xml.Name   `xml:"testsuite"`
	Name     string     `xml:"name,attr"`
	Tests    int        `xml:"tests,attr"`
	Failures int        `xml:"failures,attr"`
	Errors   int        `xml:"errors,attr"`
	Skipped  int        `xml:"skipped,attr"`
	Seconds  float64    `xml:"time,attr"`
	Cases    []TestCase `xml:"testcase"`
}

// WriteJUnit writes the XML that CI servers read.
func WriteJUnit(w io.Writer, name string, cases []TestCase) error {
	suite := testSuite{Name: name, Tests: len(cases)}
	milliseconds := func(seconds float64) float64 { return float64(int(seconds*1000)) / 1000 } // Some readers refuse exponents.
	for _, c := range cases {
		switch {
		case c.Failure != nil:
			suite.Failures++
		case c.Error != nil:
			suite.Errors++
		case c.Skipped != nil:
			suite.Skipped++
		}
		suite.Seconds += c.Seconds
		c.Seconds = milliseconds(c.Seconds)
		suite.Cases = append(suite.Cases, c)
	}
	suite.Seconds = milliseconds(suite.Seconds)
	text, err := xml.MarshalIndent(suite, "", "  ")
	if err == nil {
		_, err = io.WriteString(w, xml.Header+string(text)+"\n")
	}
	return err
}
