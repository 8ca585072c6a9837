# Marpa's thin interface: recognition and the forest (bocage) of each sentence. Answers are 1 for accepted, else 0.
use strict;
use warnings;
use JSON::PP;
use Marpa::R2;
use Time::HiRes 'time';

sub lines { open my $file, '<', shift or die $!; return map { [split] } <$file> }

my $job = decode_json(do { local $/; open my $file, '<', $ARGV[0] or die $!; <$file> });
my ($header, @rules) = lines($job->{numberedGrammar});
my @sentences = lines($job->{numberedSentences});

my $grammar = Marpa::R2::Thin::G->new({ if => 1 });
$grammar->symbol_new() for 1 .. $header->[0];
$grammar->start_symbol_set($header->[1]);
for my $rule (@rules) {
    my ($parent, @children) = @$rule;
    $grammar->rule_new($parent, \@children);
}
$grammar->precompute();
$grammar->throw_set(0);

sub accepts {
    my ($tokens) = @_;
    return 0 if grep { $_ < 0 } @$tokens;
    my $recognizer = Marpa::R2::Thin::R->new($grammar);
    $recognizer->ruby_slippers_set(1);
    $recognizer->earley_item_warning_threshold_set(0);
    $recognizer->start_input();
    for my $token (@$tokens) {
        return 0 if $recognizer->alternative($token, 1, 1) != 0;
        $recognizer->earleme_complete();
    }
    return defined Marpa::R2::Thin::B->new($recognizer, $recognizer->latest_earley_set()) ? 1 : 0;
}

my (@seconds, @answers);
for (1 .. $job->{passes}) {
    my $began = time;
    @answers = map { accepts($_) } @sentences;
    push @seconds, time - $began;
}
my ($peak) = -r '/proc/self/status' ? grep { ($_->[0] // '') eq 'VmHWM:' } lines('/proc/self/status') : ();
print encode_json({ seconds => \@seconds, answers => \@answers, peakMb => $peak ? $peak->[1] / 1024 : undef });
