package svg_test

import (
	"fmt"
	"image"
	"net/url"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"glview/internal/testenv"
	"glview/scene/svg"
)

const likeChromium = "Chromium makes the same choice as glview, and the expected image another"

func knownFilterFailures() map[string]string {
	const (
		bicubic = "the expected image is enlarged with a bicubic filter; ours is bilinear"
		skewed  = "the expected image does not skew the filter, and Chromium scales the surface's height with the view"
		cut     = "the expected image loses more of a blur at the region's border, and Chromium does not cut the source there"
	)
	known := map[string]string{
		"filters/feColorMatrix/type=hueRotate":                      "8 bits of linear light round a dark ramp another way",
		"filters/feImage/preserveAspectRatio=none":                  bicubic,
		"filters/feImage/with-subregion-1":                          bicubic,
		"filters/feImage/with-subregion-2":                          bicubic,
		"filters/feImage/with-subregion-3":                          bicubic,
		"filters/feImage/with-subregion-5":                          bicubic,
		"filters/feDiffuseLighting/complex-transform":               skewed,
		"filters/fePointLight/complex-transform":                    skewed,
		"filters/feSpotLight/complex-transform":                     skewed,
		"filters/filter/with-region":                                cut,
		"filters/filter/with-region-and-filterUnits=userSpaceOnUse": cut,
		"filters/filter/with-region-and-subregion":                  cut,
	}
	for name := range strings.FieldsSeq(`
		feConvolveMatrix/divisor=0 feFlood/partial-subregion
		feGaussianBlur/complex-transform feGaussianBlur/stdDeviation-with-two-different-values
		feImage/link-on-an-element-with-complex-transform feImage/self-recursive feMerge/color-interpolation-filters=linearRGB
		feMorphology/empty-radius feMorphology/negative-radius feMorphology/operator=dilate
		feMorphology/radius=0.5-with-objectBoundingBox feMorphology/radius=1-10 feMorphology/radius=10-0 feMorphology/radius=10-1
		feOffset/complex-transform feOffset/with-primitiveUnits=objectBoundingBox fePointLight/primitiveUnits=objectBoundingBox
		feSpecularLighting/specularExponent=0 filter/region-with-stroke filter/transform-on-shape
		filter-functions/drop-shadow-function-mm-values filter-functions/two-urls`) {
		known["filters/"+name] = likeChromium
	}
	return known
}

func TestFilterSuite(t *testing.T) { runEffects(t, "filters", knownFilterFailures()) }

func TestFilterCasesThatAreLikeChromiumsPictures(t *testing.T) {
	if !testenv.Full() {
		t.Skip("GLVIEW_FULL=1 runs this, and it needs Chromium")
	}
	const side = 300
	var paths []string
	page, dir := `<body style="margin:0">`, t.TempDir()
	for name, reason := range knownFilterFailures() {
		if reason == likeChromium {
			path, _ := filepath.Abs(testenv.Data(t, "svg-effects/tests/"+name+".svg"))
			paths = append(paths, path)
			page += fmt.Sprintf(`<img src="%s" width="%d" style="display:block">`, &url.URL{Scheme: "file", Path: path}, side)
		}
	}
	shot := filepath.Join(dir, "shot.png")
	output, err := exec.Command(testenv.Program(t, "chromium", "chromium-browser", "google-chrome"),
		"--headless", "--no-sandbox", "--disable-gpu", "--hide-scrollbars", "--default-background-color=00000000", "--user-data-dir="+dir,
		fmt.Sprintf("--window-size=%d,%d", 2*side, (len(paths)+1)*side), "--screenshot="+shot, testenv.Save(t, filepath.Join(dir, "page.html"), page),
	).CombinedOutput()
	if err != nil {
		t.Fatalf("%v: %s", err, output)
	}
	pictures := testenv.PNG(t, shot)
	for i, path := range paths {
		doc, err := svg.Load(path, svg.Options{})
		if err != nil {
			t.Fatal(err)
		}
		if !testenv.SuitePasses(render(t, doc.Scene, image.Pt(side, side)), pictures.SubImage(image.Rect(0, i*side, side, (i+1)*side))) {
			t.Errorf("%s is not like Chromium's", path)
		}
	}
	t.Logf("%d more cases match Chromium's pictures", len(paths))
}
