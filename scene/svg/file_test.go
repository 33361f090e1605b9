package svg_test

import (
	"bytes"
	"compress/gzip"
	"image"
	"image/color"
	"image/gif"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"glview/scene"
	"glview/scene/svg"
)

func gzipped(t testing.TB, text string) []byte {
	t.Helper()
	var file bytes.Buffer
	w := gzip.NewWriter(&file)
	if _, err := w.Write([]byte(text)); err != nil || w.Close() != nil {
		t.Fatal("cannot compress")
	}
	return file.Bytes()
}

func TestOrdinaryForms(t *testing.T) {
	const clean = "<svg xmlns='http://www.w3.org/2000/svg'>\n<rect id='§°' width='4' height='1' fill='red'/></svg>"
	encode := func(e encoding.Encoding, text string) string {
		encoded, err := e.NewEncoder().String(text)
		if err != nil {
			t.Fatal(err)
		}
		return encoded
	}
	declared := func(name string) string { return "<?xml version='1.0' encoding='" + name + "'?>" + clean }
	edit := func(pairs ...string) string { return strings.NewReplacer(pairs...).Replace(clean) }
	want := read(t, clean, svg.Options{}).Scene
	for name, text := range map[string]string{
		"byte-order mark":       "\ufeff" + declared("latin1"),
		"UTF-16":                encode(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), declared("UTF-8")),
		"UTF-16 without a mark": encode(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), clean),
		"UTF-32":                encode(utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), clean),
		"UTF-8 called UTF-16":   declared("UTF-16"),
		"Latin-1":               encode(charmap.ISO8859_1, declared("ISO-8859-1")),
		"Shift JIS":             encode(japanese.ShiftJIS, "  "+declared("Shift_JIS")),
		"CRLF":                  edit("\n", "\r\n"),
		"CR":                    edit("\n", "\r"),
		"gzip":                  string(gzipped(t, clean)),
		"no namespace":          edit(" xmlns='http://www.w3.org/2000/svg'", ""),
		"prefix":                edit("<svg xmlns", "<s:svg xmlns:s", "<rect", "<s:rect", "</", "</s:"),
		"character references":  edit("§°", "&#167;&#xB0;"),
		"padding":               clean + "<!-- end -->\n\x00\x1a",
		"entities": `<!DOCTYPE svg SYSTEM "a>b" [<!-- it's --><!ENTITY c "red"><!ENTITY r "<rect id='§°' width='4' height='1' fill='&c;'/>">]>` +
			"<svg>\n&r;</svg>",
	} {
		if got := read(t, text, svg.Options{Strict: true}).Scene; !reflect.DeepEqual(got, want) {
			t.Errorf("%s: got %+v, want %+v", name, got.Children, want.Children)
		}
	}
	for _, text := range []string{encode(charmap.Windows1252, clean), edit("/>", "/>\xe9")} {
		doc := read(t, text, svg.Options{})
		if !reflect.DeepEqual(doc.Scene, want) || len(doc.Warnings) != 1 || doc.Warnings[0].Line != 2 {
			t.Errorf("%q gives %+v and warnings %v", text, doc.Scene.Children, doc.Warnings)
		}
	}
}

// folderWith returns a new folder that holds the given files.
func folderWith(t *testing.T, files map[string]string) string {
	t.Helper()
	dir := t.TempDir()
	for name, content := range files {
		path := filepath.Join(dir, name)
		if err := os.MkdirAll(filepath.Dir(path), 0o750); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

func TestOtherFiles(t *testing.T) {
	dir := folderWith(t, map[string]string{
		"my art/é.png": string(redAndBlue(t)),
		"css/a.css":    `@import "b.css"; @import "a.css";`,
		"css/b.css":    "rect { fill: lime } image { image-rendering: pixelated }",
		"scene.SVG": `<?xml-stylesheet href="css/a.css"?>` + strip(`<image href="my art\é.png"/><image x="1" href="my%20art/%C3%A9.png"/>
			<rect x="3" width="1" height="1"/><image href="absent.png"/><image href="css"/>`),
	})
	doc, err := svg.Load(filepath.Join(dir, "scene.SVG"), svg.Options{})
	if err != nil {
		t.Fatal(err)
	}
	var files []string
	for _, name := range []string{"css/a.css", "css/b.css", "my art/é.png", "absent.png", "css"} {
		files = append(files, filepath.Join(dir, name))
	}
	if got := pixels(t, doc.Scene); got != "RRBG" || !slices.Equal(doc.Files, files) {
		t.Errorf("got %s from %q, want RRBG from %q", got, doc.Files, files)
	}
	if doc, err = svg.Load(filepath.Join(dir, "scene.SVG"), svg.Options{NoFiles: true}); err != nil {
		t.Fatal(err)
	}
	if got := pixels(t, doc.Scene); got != "...K" || doc.Files != nil {
		t.Errorf("with NoFiles: got %s from %q, want ...K from no file", got, doc.Files)
	}
}

func TestWhatIsNeverRead(t *testing.T) {
	dir := folderWith(t, map[string]string{"a.png": string(redAndBlue(t)), "part.xml": "<rect width='4' height='1'/>"})
	image := func(href string) string { return strip(`<image href="` + href + `"/>`) }
	for text, want := range map[string]string{
		image("."):                                                      "not a regular file",
		image(`\\host.invalid\share\a.png`):                             "only local files are read",
		image("file://host.invalid/a.png"):                              "only local files are read",
		image(dataURL([]byte(image("a.png")))):                          "an SVG image may not read other files",
		`<!DOCTYPE svg [<!ENTITY e SYSTEM "part.xml">]>` + strip("&e;"): "external entities are not read",
	} {
		doc, err := svg.Read(strings.NewReader(text), filepath.Join(dir, "test.svg"), svg.Options{})
		if err != nil {
			t.Fatal(err)
		}
		if len(doc.Scene.Children) != 0 || len(doc.Warnings) != 1 || !strings.HasSuffix(doc.Warnings[0].Message, want) {
			t.Errorf("%s: got %d nodes and %v, want none and %q", text, len(doc.Scene.Children), doc.Warnings, want)
		}
	}
}

func TestOddTextures(t *testing.T) {
	deep := image.NewGray16(image.Rect(0, 0, 1, 1))
	deep.SetGray16(0, 0, color.Gray16{Y: 0x6464})
	paletted := image.NewPaletted(deep.Rect, color.Palette{color.Gray{Y: 100}})
	var misnamed bytes.Buffer
	if err := gif.Encode(&misnamed, paletted, nil); err != nil {
		t.Fatal(err)
	}
	for name, file := range map[string][]byte{"16-bit grey": encodePNG(t, deep), "paletted": encodePNG(t, paletted), "GIF": misnamed.Bytes()} {
		url := strings.Replace(dataURL(file), "data:", "data:image/jpeg", 1)
		node := read(t, strip(`<image href="`+url+`"/>`), svg.Options{Strict: true}).Scene.Children[0]
		if got, want := node.(*scene.Image).Texture.Level(0).RGBAAt(0, 0), (color.RGBA{100, 100, 100, 255}); got != want {
			t.Errorf("%s: got %v, want %v", name, got, want)
		}
	}
}
