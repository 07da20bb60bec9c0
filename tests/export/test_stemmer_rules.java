import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.LowerCaseFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.analysis.miscellaneous.StemmerOverrideFilter;
import org.apache.lucene.analysis.snowball.SnowballFilter;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;

/** In the given folder, turns each line of texts.txt into a line of tokens.tsv: no rules, solr.txt, elasticsearch.txt. */
class StemmerRules {
    public static void main(String[] arguments) throws Exception {
        Path folder = Path.of(arguments[0]);
        List<Analyzer> analyzers = List.of(
                elasticsearch(List.of()),
                solr(folder),
                elasticsearch(Files.readAllLines(folder.resolve("elasticsearch.txt"))));
        StringBuilder output = new StringBuilder();
        for (String text : Files.readAllLines(folder.resolve("texts.txt"))) {
            StringJoiner line = new StringJoiner("\t", "", "\n");
            for (Analyzer analyzer : analyzers) line.add(tokens(analyzer, text));
            output.append(line);
        }
        Files.writeString(folder.resolve("tokens.tsv"), output);
    }

    /** These are the factories that a Solr schema names. */
    static Analyzer solr(Path folder) throws Exception {
        return CustomAnalyzer.builder(folder)
                .withTokenizer("standard")
                .addTokenFilter("lowercase")
                .addTokenFilter("stemmerOverride", "dictionary", "solr.txt")
                .addTokenFilter("snowballPorter", "language", "Russian")
                .build();
    }

    /** Lucene has the filter, but not Elasticsearch's syntax for it, which is read here. */
    static Analyzer elasticsearch(List<String> rules) throws Exception {
        StemmerOverrideFilter.Builder builder = new StemmerOverrideFilter.Builder(false);
        for (String rule : rules) {
            if (rule.startsWith("#")) continue;
            String[] sides = rule.split("=>", -1);
            if (sides.length != 2 || sides[1].contains(",")) throw new IllegalArgumentException(rule);
            for (String form : sides[0].split(",", -1)) {
                if (form.isBlank() || !builder.add(form.trim(), sides[1].trim())) throw new IllegalArgumentException(rule);
            }
        }
        StemmerOverrideFilter.StemmerOverrideMap overrides = builder.build();
        return new Analyzer() {
            @Override
            protected TokenStreamComponents createComponents(String field) {
                Tokenizer source = new StandardTokenizer();
                TokenStream overridden = new StemmerOverrideFilter(new LowerCaseFilter(source), overrides);
                return new TokenStreamComponents(source, new SnowballFilter(overridden, "Russian"));
            }
        };
    }

    static String tokens(Analyzer analyzer, String text) throws Exception {
        StringJoiner tokens = new StringJoiner(" ");
        try (TokenStream stream = analyzer.tokenStream("text", text)) {
            CharTermAttribute term = stream.addAttribute(CharTermAttribute.class);
            stream.reset();
            while (stream.incrementToken()) tokens.add(term.toString());
            stream.end();
        }
        return tokens.toString();
    }
}
