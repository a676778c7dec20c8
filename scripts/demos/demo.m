function demo(name)
% List the exercises and demos, or run one.
%
% demo
% demo name    the same as typing the name; type name shows its code
%
% Example:
%     demo
GROUPS = {
    'Exercises', {'exercise1', 'exercise2'}
    'Programs that take settings', {'dctdemo', 'edgedemo', 'firdemo', 'imadjdemo', 'landsatdemo', 'nrfiltdemo', 'qtdemo', 'roidemo'}
    'Slide shows', {'ipss001', 'ipss002', 'ipss003', 'ipexconformal', 'ipexdeconvlucy', 'ipexdeconvreg', 'ipexdeconvwnr', ...
        'ipexgranulometry', 'ipexmri', 'ipexnormxcorr2', 'ipexregaerial', 'ipexrotate', 'ipexsegcell', 'ipexsegmicro', ...
        'ipexsegwatershed', 'ipexshear', 'ipextform'}};
if nargin > 0
    evalin('base', validatestring(name, [GROUPS{:, 2}], '', 'The name'));
    return
end
for group = GROUPS'
    fprintf('%s\n', group{1});
    for entry = group{2}
        fprintf('  %-18s%s\n', entry{1}, strtrim(strtok(help(entry{1}), newline)));
    end
    fprintf('\n');
end
disp('Type a name to run it, help and the name for its settings, or type and the name for its code.')
end
