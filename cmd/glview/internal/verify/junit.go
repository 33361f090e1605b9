package verify

import (
	"encoding/xml"
	"io"
	"strings"
)

type junitSuite struct {
	XMLName  xml.Name    `xml:"testsuite"`
	Name     string      `xml:"name,attr"`
	Tests    int         `xml:"tests,attr"`
	Failures int         `xml:"failures,attr"`
	Errors   int         `xml:"errors,attr"`
	Skipped  int         `xml:"skipped,attr"`
	Seconds  float64     `xml:"time,attr"`
	Cases    []junitCase `xml:"testcase"`
}

type junitCase struct {
	Class   string     `xml:"classname,attr"`
	Name    string     `xml:"name,attr"`
	Seconds float64    `xml:"time,attr"`
	Failure *junitNote `xml:"failure"`
	Error   *junitNote `xml:"error"`
	Skipped *junitNote `xml:"skipped"`
}

type junitNote struct {
	Message string `xml:"message,attr"`
	Text    string `xml:",chardata"`
}

// WriteJUnit writes the report as the XML that CI servers read, with a test case for each scene.
func (r *Report) WriteJUnit(w io.Writer) error {
	suite := junitSuite{Name: "glview verify", Tests: len(r.Results), Failures: r.Failed, Errors: r.Errors, Skipped: r.Refused}
	milliseconds := func(seconds float64) float64 { return float64(int(seconds*1000)) / 1000 } // Some readers refuse exponents.
	for _, result := range r.Results {
		c := junitCase{Class: "glview." + string(r.Backend), Name: result.Scene, Seconds: milliseconds(result.Seconds)}
		switch result.Status {
		case Failed:
			c.Failure = &junitNote{result.Headline(), strings.Join(result.Failure.Details(), "\n")}
		case Trouble:
			c.Error = &junitNote{Message: result.Error}
		case Refused:
			c.Skipped = &junitNote{Message: result.Error}
		}
		suite.Cases, suite.Seconds = append(suite.Cases, c), suite.Seconds+result.Seconds
	}
	suite.Seconds = milliseconds(suite.Seconds)
	text, err := xml.MarshalIndent(suite, "", "  ")
	if err == nil {
		_, err = io.WriteString(w, xml.Header+string(text)+"\n")
	}
	return err
}
