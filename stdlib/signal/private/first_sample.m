function first = first_sample(factor, args)
% Checks a change of sampling rate and its optional phase.
validateattributes(factor, {'numeric'}, {'scalar', 'integer', 'positive'}, '', 'The factor');
phase = with_defaults(args, 0);
validateattributes(phase, {'numeric'}, {'scalar', 'integer', '>=', 0, '<', factor}, '', 'The phase');
first = phase + 1;
end
