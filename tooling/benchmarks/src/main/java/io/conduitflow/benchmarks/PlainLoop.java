package io.conduitflow.benchmarks;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Sizes a table of full pipes as a plain Java program would, and writes the columns of {@code conduit batch size}. */
public final class PlainLoop {
    private static final String RESULTS =
            ",diameter (m),law,method,depth (m),fill,pressurised,velocity (m/s),area (m2),"
                    + "wetted_perimeter (m),surface_width (m),hydraulic_radius (m),hydraulic_diameter (m),reynolds,regime,"
                    + "friction_factor,chezy_c (m^(1/2)/s),manning_n (s/m^(1/3)),strickler_k (m^(1/3)/s),conveyance (m3/s),"
                    + "shear_stress (Pa),viscosity (m2/s),froude,critical_depth (m),status,message\n";
    private static final String VISCOSITY = Double.toString(Inputs.VISCOSITY);

    private PlainLoop() {}

    /** Takes a CSV file of flow, gradient and roughness, and any second argument to write the diameter alone. */
    public static void main(String[] args) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8), 1 << 16);
        try (BufferedReader in = Files.newBufferedReader(Path.of(args[0]))) {
            boolean diameterAlone = args.length > 1;
            out.write(in.readLine() + (diameterAlone ? ",diameter (m),status,message\n" : RESULTS));
            StringBuilder row = new StringBuilder();
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                String[] cells = line.split(",", -1);
                double flow = Double.parseDouble(cells[0]);
                double gradient = Double.parseDouble(cells[1]);
                double roughness = Double.parseDouble(cells[2]);
                row.setLength(0);
                row.append(line);
                if (diameterAlone) {
                    row.append(',')
                            .append(Baselines.diameter(flow, gradient, roughness, Inputs.VISCOSITY))
                            .append(",ok,\n");
                } else {
                    appendResults(row, flow, gradient, roughness);
                }
                out.append(row);
            }
        }
        out.flush();
    }

    private static void appendResults(StringBuilder row, double flow, double gradient, double roughness) {
        double diameter = Baselines.diameter(flow, gradient, roughness, Inputs.VISCOSITY);
        String printed = Double.toString(diameter);
        double radius = diameter / 4;
        double area = Math.PI * diameter * radius;
        double velocity = flow / area;
        double chezy = velocity / Math.sqrt(radius * gradient);
        double strickler = chezy / Math.cbrt(Math.sqrt(radius));
        double frictionVelocity = Math.sqrt(Baselines.GRAVITY * radius * gradient);
        String regime = roughness * velocity > 1050 * Inputs.VISCOSITY
                ? "rough"
                : roughness * frictionVelocity < 0.2 * Inputs.VISCOSITY ? "smooth" : "transition";
        row.append(',')
                .append(printed)
                .append(",colebrook,exact,")
                .append(printed)
                .append(",1,true,");
        row.append(velocity)
                .append(',')
                .append(area)
                .append(',')
                .append(Math.PI * diameter)
                .append(",0,");
        row.append(radius).append(',').append(printed).append(',').append(velocity * diameter / Inputs.VISCOSITY);
        row.append(',').append(regime).append(',').append(8 * Baselines.GRAVITY / (chezy * chezy));
        row.append(',')
                .append(chezy)
                .append(',')
                .append(1 / strickler)
                .append(',')
                .append(strickler);
        row.append(',')
                .append(flow / Math.sqrt(gradient))
                .append(',')
                .append(1000 * frictionVelocity * frictionVelocity);
        row.append(',').append(VISCOSITY).append(",,,ok,\n");
    }
}
