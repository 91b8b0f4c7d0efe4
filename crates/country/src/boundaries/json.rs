//! Reads GeoJSON and TopoJSON, and writes the simplified GeoJSON that the page keeps.

use std::collections::BTreeMap;

use geojson::{Geometry, GeometryValue};
use serde::Deserialize;
use serde_json::{Map, Value, json};

use super::{Area, Layer, MOST_AREAS, Refusal, Ring};

/// In what we write, it tells the layers apart.
const LAYER: &str = "lf_layer";
/// Areas may share the arcs of a small file any number of times.
const MOST_POINTS_IN_ARCS: usize = 20_000_000;

#[derive(Deserialize)]
struct Document {
    features: Option<Vec<Area>>,
    objects: Option<BTreeMap<String, TopoGeometry>>,
    #[serde(default)]
    arcs: Vec<Vec<geojson::Position>>,
    transform: Option<Transform>,
}

#[derive(Deserialize)]
struct Feature {
    properties: Option<Map<String, Value>>,
    geometry: Option<Geometry>,
}

#[derive(Deserialize)]
struct TopoGeometry {
    #[serde(rename = "type")]
    kind: Option<String>,
    #[serde(default)]
    arcs: Value,
    #[serde(default)]
    geometries: Vec<TopoGeometry>,
    properties: Option<Map<String, Value>>,
    id: Option<Value>,
}

#[derive(Deserialize)]
struct Transform {
    scale: [f64; 2],
    translate: [f64; 2],
}

fn as_text(properties: impl Iterator<Item = (String, Value)>) -> Vec<(String, String)> {
    let text = |(name, value): (String, Value)| match value {
        Value::String(text) => Some((name, text)),
        Value::Number(number) => Some((name, number.as_f64()?.to_string())),
        _ => None,
    };
    properties.filter_map(text).collect()
}

fn points(positions: Vec<geojson::Position>) -> Ring {
    positions.iter().filter_map(|point| point.as_slice().first_chunk().copied()).collect()
}

fn rings(geometry: Geometry) -> Vec<Ring> {
    match geometry.value {
        GeometryValue::Polygon { coordinates } => coordinates.into_iter().map(points).collect(),
        GeometryValue::MultiPolygon { coordinates } => {
            coordinates.into_iter().flatten().map(points).collect()
        }
        GeometryValue::GeometryCollection { geometries } => geometries.into_iter().flat_map(rings).collect(),
        _ => Vec::new(),
    }
}

/// Each feature is simplified before the next is read.
impl<'de> Deserialize<'de> for Area {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let Feature { properties, geometry } = Feature::deserialize(deserializer)?;
        Ok(Self::new(as_text(properties.into_iter().flatten()), geometry.map(rings).unwrap_or_default()))
    }
}

struct Topology {
    arcs: Vec<Ring>,
    points_left: usize,
}

impl Topology {
    /// With a transform, each point of an arc is a step from the one before.
    fn new(arcs: Vec<Vec<geojson::Position>>, transform: Option<Transform>) -> Self {
        let mut arcs: Vec<Ring> = arcs.into_iter().map(points).collect();
        if let Some(Transform { scale, translate }) = transform {
            for arc in &mut arcs {
                let mut sum = [0.0; 2];
                for point in arc {
                    sum = [0, 1].map(|axis| sum[axis] + point[axis]);
                    *point = [0, 1].map(|axis| sum[axis] * scale[axis] + translate[axis]);
                }
            }
        }
        Self { arcs, points_left: MOST_POINTS_IN_ARCS }
    }

    /// A ring is a list of the numbers of its arcs. A negative one is followed backwards.
    fn add_rings(&mut self, nested: &Value, rings: &mut Vec<Ring>) -> Result<(), Refusal> {
        let list = nested.as_array().map_or(&[][..], Vec::as_slice);
        if !list.first().is_some_and(Value::is_number) {
            return list.iter().try_for_each(|inner| self.add_rings(inner, rings));
        }
        let mut ring = Ring::new();
        for number in list.iter().filter_map(Value::as_i64) {
            let arc = usize::try_from(if number < 0 { !number } else { number })
                .ok()
                .and_then(|place| self.arcs.get(place))
                .ok_or("missing-arc")?;
            self.points_left = self.points_left.checked_sub(arc.len() + 1).ok_or("too-many")?;
            if number < 0 { ring.extend(arc.iter().rev()) } else { ring.extend(arc) }
        }
        rings.push(ring);
        Ok(())
    }

    fn add_areas(&mut self, geometry: TopoGeometry, layer: &mut Layer) -> Result<(), Refusal> {
        let TopoGeometry { kind, arcs, geometries, properties, id } = geometry;
        if kind.is_some_and(|kind| kind.ends_with("Polygon")) {
            let mut rings = Vec::new();
            self.add_rings(&arcs, &mut rings)?;
            layer.push(Area::new(
                as_text(properties.into_iter().flatten().chain(id.map(|id| ("id".into(), id)))),
                rings,
            ));
        }
        geometries.into_iter().try_for_each(|inner| self.add_areas(inner, layer))
    }
}

fn parsed(text: &str) -> Result<Document, Refusal> {
    let text = text.trim_start_matches('\u{feff}');
    let has = |sign: &str| text[..text.floor_char_boundary(100_000)].contains(sign);
    if !text.trim_start().starts_with('{') {
        return Err("unknown".into());
    } else if !has("\"coordinates\"")
        && (has("\"esriGeometry") || (has("\"attributes\"") && has("\"rings\"")))
    {
        return Err("esri".into());
    }
    // Python writes a missing number as NaN, which JSON does not have.
    let mended = |error: serde_json::Error| match error.is_syntax() && text.contains("NaN") {
        true => serde_json::from_str(&text.replace(": NaN", ":null").replace(":NaN", ":null")),
        false => Err(error),
    };
    serde_json::from_str(text).or_else(mended).map_err(|error| Refusal {
        fault: if error.is_eof() { "cut-short" } else { "faulty-json" },
        line: error.line(),
    })
}

pub(super) fn layers(bytes: &[u8]) -> Result<Vec<Layer>, Refusal> {
    let Document { features, objects, arcs, transform } =
        match str::from_utf8(bytes).ok().filter(|text| !text.bytes().take(4).any(|byte| byte == 0)) {
            Some(text) => parsed(text)?,
            None => parsed(&lf_import::decode(bytes).ok_or("unknown")?)?,
        };
    let mut layers: BTreeMap<String, Layer> = BTreeMap::new();
    if features.is_none() && objects.is_none() {
        return Err("other-json".into());
    }
    for mut area in features.into_iter().flatten() {
        let name = area.properties.extract_if(.., |(name, _)| name == LAYER).next().map(|(_, value)| value);
        layers.entry(name.unwrap_or_default()).or_default().push(area);
    }
    let mut topology = Topology::new(arcs, transform);
    for (name, geometry) in objects.into_iter().flatten() {
        topology.add_areas(geometry, layers.entry(name).or_default())?;
    }
    if layers.values().any(|layer| layer.len() > MOST_AREAS) {
        Err("too-many".into())
    } else {
        Ok(layers.into_values().collect())
    }
}

pub(super) fn written(layers: &[Layer]) -> Vec<u8> {
    let feature = |(layer, area): (usize, &Area)| {
        let mut properties: Map<String, Value> =
            area.properties.iter().map(|(name, value)| (name.clone(), value.as_str().into())).collect();
        properties.insert(LAYER.into(), format!("{layer:03}").into());
        json!({ "type": "Feature", "properties": properties, "geometry": { "type": "Polygon", "coordinates": area.rings } }).to_string()
    };
    let features: Vec<String> = layers
        .iter()
        .enumerate()
        .flat_map(|(layer, areas)| areas.iter().map(move |area| (layer, area)))
        .map(feature)
        .collect();
    format!(r#"{{"type":"FeatureCollection","features":[{}]}}"#, features.join(",")).into_bytes()
}
