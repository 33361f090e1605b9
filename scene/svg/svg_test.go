package svg_test

import (
	"fmt"
	"log"
	"reflect"
	"strings"
	"sync"
	"testing"

	"glview/scene/svg"
)

func ExampleRead() {
	const file = `<svg width="2in" height="1in">
		<circle cx="50%" cy="50%" r="40" fill="url(#shine)"/>
	</svg>`
	doc, err := svg.Read(strings.NewReader(file), "ball.svg", svg.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(doc.Scene.Size())
	fmt.Println(doc.Warnings[0])
	// Output:
	// (192,96)
	// ball.svg:2: no element has the id "shine"
}

func TestGoroutinesReadAlike(t *testing.T) {
	text := strip(`<style>text { font: italic 9px sans-serif }</style><text>office &eacute; שלום</text>`)
	var docs [4]*svg.Document
	var errs [len(docs)]error
	var readers sync.WaitGroup
	for i := range docs {
		readers.Go(func() { docs[i], errs[i] = svg.Read(strings.NewReader(text), "test.svg", svg.Options{}) })
	}
	readers.Wait()
	for i, doc := range docs {
		if errs[i] != nil || len(doc.Scene.Children) != 1 || !reflect.DeepEqual(doc, docs[0]) {
			t.Errorf("reader %d got %+v, %v", i, doc, errs[i])
		}
	}
}
