package io.minpower.job.input.raster;

import io.minpower.job.words.BadInput;
import io.minpower.job.words.Words;
import java.io.Serializable;
import java.util.Locale;

/** A raster's file, as it was when it was listed. */
record RasterFile(String name, long bytes) implements Serializable {
  /** A fault of the file, with the line that makes a readable one of it. */
  BadInput refusal(String cause, String tool) {
    return new BadInput(name + ": " + cause + "; convert it, as in: " + line(tool));
  }

  BadInput unreadable(String cause) {
    return refusal(cause, "gdal_translate -co COMPRESS=DEFLATE");
  }

  BadInput unplaced(String cause) {
    return refusal(cause, "gdalwarp -t_srs EPSG:4326 -r bilinear");
  }

  /** No tool restores what is missing, so that comes second. */
  BadInput cut(String cause) {
    return new BadInput(
        name
            + ": the file is cut or damaged: "
            + cause
            + "; fetch it again, or if other programs read it, convert it, as in: "
            + line("gdal_translate -co COMPRESS=DEFLATE"));
  }

  /** For whatever a library throws, whose own words would tell a user nothing. */
  BadInput undecodable() {
    return cut("a part of it is missing or cannot be decoded");
  }

  String line(String tool) {
    String lower = name.toLowerCase(Locale.ROOT);
    return tool
        + " "
        + Words.shell(
            (lower.endsWith(".zip") ? "/vsizip/" : lower.endsWith(".gz") ? "/vsigzip/" : "") + name)
        + " ground.tif";
  }

  BadInput masked() {
    return refusal(
        "a mask says where it has no data, and masks are not read here",
        "gdalwarp -ot Float32 -dstnodata -32768");
  }

  /** GDAL cannot convert an archive of several rasters. */
  BadInput archive(String cause) {
    return new BadInput(
        name
            + ": "
            + cause
            + "; unpack it and give the folder, as in: unzip "
            + Words.shell(name)
            + " -d ground");
  }

  /** The lines that put a formula of A in the place of each value A. */
  String calculation(String formula) {
    return line("gdal_translate -unscale -ot Float32")
        + " && gdal_calc.py -A ground.tif --calc '"
        + formula
        + "' --outfile mended.tif";
  }
}
