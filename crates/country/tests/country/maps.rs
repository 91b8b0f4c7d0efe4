use std::io::{Cursor, Write};

use lf_country::{Boundaries, Country, Layer, Map};
use lf_exhibits::Block;
use lf_wording::Catalogue;
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};
use shapefile::{Point, Polygon, PolygonRing, ShapeWriter, dbase};

use crate::support::*;

/// Squares side by side, each with an ID and a name.
fn geojson(areas: &[(&str, &str)]) -> Vec<u8> {
    let feature = |(x, (id, name)): (usize, &(&str, &str))| {
        // Long and padded spellings of numbers are common in real files.
        let ring =
            format!("[[{x}.00,10.50],[{x},11.100000000000001],[{x}.9,11.1],[{x}.9,10.5,0],[{x},10.5]]");
        format!(
            r#"{{"type":"Feature","properties":{{"IU_ID":{id},"ADMIN1":"Dimba","NAME":"{name}"}},"geometry":{{"type":"Polygon","coordinates":[{ring}]}}}}"#
        )
    };
    format!(
        r#"{{"type":"FeatureCollection","features":[{}]}}"#,
        areas.iter().enumerate().map(feature).collect::<Vec<_>>().join(",")
    )
    .into()
}

/// The contents of the .shp and the .dbf file, in metres.
fn shapefile(areas: &[(f64, &str)]) -> [Vec<u8>; 2] {
    let (mut shapes, mut table) = (Cursor::new(Vec::new()), Cursor::new(Vec::new()));
    let fields = dbase::TableWriterBuilder::new()
        .add_numeric_field("IU_ID".try_into().unwrap(), 10, 0)
        .add_character_field("IUs_NAME".try_into().unwrap(), 30);
    let mut writer =
        shapefile::Writer::new(ShapeWriter::new(&mut shapes), fields.build_with_dest(&mut table));
    for (&(id, name), west) in areas.iter().zip((0..).map(|place| 500_000.0 + 10_000.0 * f64::from(place))) {
        let corners =
            [(0.0, 0.0), (0.0, 9e3), (9e3, 9e3), (9e3, 0.0)].map(|(x, y)| Point::new(west + x, 1e6 + y));
        let mut record = dbase::Record::default();
        record.insert("IU_ID".into(), id.into());
        record.insert("IUs_NAME".into(), name.to_owned().into());
        writer.write_shape_and_record(&Polygon::new(PolygonRing::Outer(corners.into())), &record).unwrap();
    }
    drop(writer);
    [shapes.into_inner(), table.into_inner()]
}

fn zipped(files: &[(&str, &[u8])]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in files {
        archive.start_file(*name, zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(bytes).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

fn map(country: &Country, bytes: &[u8]) -> Result<Map, String> {
    let words = Catalogue::english();
    Ok(Map::of(country, Some(&Boundaries::read(bytes, &words)?), &words).unwrap())
}

fn svg(map: &Map) -> String {
    let Block::Geography { svg, .. } = map.of_risk(&assessed(), &Catalogue::english()) else { panic!() };
    svg
}

#[test]
fn areas_match_by_name_and_the_unmatched_are_listed() {
    let areas = [
        ("null", "DIMBA"),
        ("null", "Elsewhere"),
        ("null", "Lokwé"),
        ("null", "=savu <b>"),
        ("null", "Oreka"),
    ];
    let map = map(&assessed().country, &geojson(&areas)).unwrap();
    assert!(
        map.remarks[0].contains("matches Wendu, so")
            && map.remarks[1].ends_with("no district: Elsewhere (Dimba)."),
        "{:?}",
        map.remarks
    );
    let svg = svg(&map);
    assert_eq!(
        [
            svg.matches("data-district").count(),
            svg.matches("<b>").count(),
            svg.matches("=Savu &lt;b&gt;").count()
        ],
        [4, 0, 2]
    );
    assert_eq!(svg.matches("url(#hatching)").count(), 2, "Oreka, and the legend");
}

#[test]
fn an_id_matches_before_a_name_in_both_formats() {
    let country = read(&[ESPEN_UNITS]).unwrap();
    // Two districts are called Lokwe, and the last area is another country's Savu.
    let from_geojson = map(
        &country,
        &geojson(&[("\"EXA00901\"", "Misspelt"), ("902", "Lokwe"), ("903.0", "Lokwe"), ("77", "Savu")]),
    )
    .unwrap();
    let [shapes, table] =
        shapefile(&[(901.0, "Misspelt"), (902.0, "Lokwe"), (903.0, "Lokwe"), (77.0, "Savu")]);
    let from_shapefile = map(
        &country,
        &zipped(&[("ESPEN/IU.SHP", &shapes), ("ESPEN/IU.dbf", &table), ("__MACOSX/._IU.shp", b"")]),
    )
    .unwrap();
    assert_eq!(from_geojson.remarks[0], from_shapefile.remarks[0]);
    assert!(
        from_geojson.remarks[0].contains("matches DIMBA, OREKA and SAVU, so")
            && from_geojson.remarks[1].ends_with("no district: Savu (Dimba).")
            && from_shapefile.remarks[1].ends_with("no district: Savu."),
        "{:?}",
        from_geojson.remarks
    );
}

#[test]
fn without_boundaries_the_sites_are_plotted() {
    let words = Catalogue::english();
    let map = Map::of(&assessed().country, None, &words).unwrap();
    assert_eq!(svg(&map).matches("data-district").count(), 3, "a site at 0, 0 has no known place");
    assert!(map.remarks[0].contains("2 districts have no site to show"));
    assert!(Map::of(&read(&[&history()]).unwrap(), None, &words).is_none());
}

#[test]
fn a_file_that_is_no_boundaries_is_refused_with_its_cause() {
    let (country, whole) = (read(&[ESPEN_UNITS]).unwrap(), geojson(&[("901", "Tembara")]));
    let [shapes, table] = shapefile(&[(901.0, "Tembara")]);
    let mut boasting = shapes.clone();
    boasting[148..152].copy_from_slice(&i32::MAX.to_le_bytes());
    let cases: [(&[u8], &str); 11] = [
        (&whole[..whole.len() / 2], "cut short"),
        (&shapes, "together in one zip"),
        (br#"{"features":[{"type":"Feature","properties":{},"geometry":{"type":"Point","coordinates":[1,2]}}]}"#, "no areas"),
        (&zipped(&[("a.shp", &shapes)]), ".dbf"),
        (&zipped(&[("a.txt", b"")]), "no shapefile"),
(b"SQLite format 3\0", "GeoPackage"),
(br#"{"geometryType":"esriGeometryPolygon","features":[{"geometry":{"rings":[]}}]}"#, "Esri JSON"),
(b"<?xml version=\"1.0\"?><kml></kml>", "KML"),
(&zipped(&[("doc.kml", b"")]), "KML"),
(b"{\"features\": [\n{,}]}", "line 2"),
        (&zipped(&[("a.shp", &boasting), ("a.dbf", &table)]), "damaged"),
    ];
    for (bytes, cause) in cases {
        assert!(map(&country, bytes).unwrap_err().contains(cause), "{cause}");
    }
}

#[test]
fn damaged_files_are_read_or_refused_without_a_panic() {
    let (country, mut random) = (read(&[ESPEN_UNITS]).unwrap(), Xoshiro256PlusPlus::seed_from_u64(1));
    let [shapes, table] = shapefile(&[(901.0, "Tembara"), (902.0, "Lokwe")]);
    let mut refused = 0;
    for case in 0..3000 {
        let mut files = [shapes.clone(), table.clone(), geojson(&[("901", "Tembara")])];
        for _ in 0..random.random_range(1..4) {
            let place = random.random_range(0..files[case % 3].len());
            files[case % 3][place] = [0, 255, random.random()][random.random_range(0..3_usize)];
        }
        let bytes = if case % 3 == 2 {
            files[2].clone()
        } else {
            zipped(&[("a.shp", &files[0]), ("a.dbf", &files[1])])
        };
        refused += usize::from(map(&country, &bytes).is_err());
    }
    assert!((300..2900).contains(&refused), "{refused}");
}

#[test]
fn the_first_layer_names_every_district_and_counts_each_stage() {
    let (national, words) = (example(), Catalogue::english());
    let map = map(&national.country, &lf_country::invented_country(YEAR)[2].bytes).unwrap();
    let drawn = |layer| match map.of_layer(layer, &national, &national.carrying_on(), &words) {
        Block::Geography { svg, .. } => svg,
        _ => panic!(),
    };
    let stages = drawn(Layer::default());
    assert!(
        map.remarks.is_empty()
            && stages.contains("<title>Tamuri: Failed its survey</title>")
            && stages.contains(">Passed TAS3 (4)<")
    );
    assert!(national.rows().iter().all(|row| stages.contains(&format!(">{}</text>", row.name()))));
    assert!(drawn(Layer::Action).contains("<title>Nandewe: Survey</title>"));
}

#[test]
fn the_outlines_that_are_kept_are_small_and_draw_the_same_map() {
    let (country, words) = (read(&[ESPEN_UNITS]).unwrap(), Catalogue::english());
    let on_circle = |step: u32| (f64::from(step) * std::f64::consts::TAU / 50_000.0).sin_cos();
    let ring: Vec<String> = (0..=50_000).map(on_circle).map(|(x, y)| format!("[{x},{y}]")).collect();
    let detailed = format!(
        r#"{{"features":[{{"properties":{{"IU_ID":901}},"geometry":{{"type":"Polygon","coordinates":[[{}]]}}}}]}}"#,
        ring.join(",")
    );
    let kept = Boundaries::read(detailed.as_bytes(), &words).unwrap().to_geojson();
    assert!(kept.len() < 30_000 && detailed.len() > 2_000_000, "{}", kept.len());
    assert_eq!(Boundaries::read(&kept, &words).unwrap().to_geojson(), kept);
    assert_eq!(svg(&map(&country, &kept).unwrap()), svg(&map(&country, detailed.as_bytes()).unwrap()));
}

#[test]
fn geojson_that_only_mentions_another_format_is_read() {
    assert!(map(&read(&[ESPEN_UNITS]).unwrap(), &geojson(&[("901", "esriGeometryPolygon")])).is_ok());
}
